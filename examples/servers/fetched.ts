import { type Child, toResponse, withSettings } from 'tagwright';

const HEADERS = ['HX-Request', 'Turbo-Frame', 'X-Up-Target'];

export function respond(request: Request, page: Child): Response {
  const inOrder = HEADERS.some((name) => request.headers.has(name));
  return toResponse(withSettings({ inOrder }, page), { headers: { Vary: HEADERS.join(', ') } });
}
