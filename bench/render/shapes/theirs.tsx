// The same as `ours.tsx`, with no guard at all.

export const inStyle = (__html: string) => <style dangerouslySetInnerHTML={{ __html }} />;
export const inScript = (__html: string, type?: string) => (
  <script type={type} dangerouslySetInnerHTML={{ __html }} />
);
export const markup = (__html: string) => <span dangerouslySetInnerHTML={{ __html }} />;
export const jsonText = (value: unknown) => JSON.stringify(value);
export const handler = (id: number, city: string) => `choose(${id}, ${JSON.stringify(city)})`;
export const cssText = (width: number) => `width:${width}px;color:red`;
export const sheetWith = (colour: string) => `RULES a { color: ${colour} }`;
