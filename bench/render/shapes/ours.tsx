// How tagwright writes what the other renderers take as plain strings.

import { css, js, json, type SafeCss, type SafeJs, unsafeHtml, unsafeJs } from 'tagwright';

export const inStyle = (sheet: string | SafeCss) => <style>{sheet}</style>;
export const inScript = (code: string | SafeJs, type?: string) => (
  <script type={type}>{typeof code === 'string' ? unsafeJs(code) : code}</script>
);
export const markup = (text: string) => <span>{unsafeHtml(text)}</span>;
export const jsonText = json;
export const handler = (id: number, city: string) => js`choose(${id}, ${city})`;
export const cssText = (width: number) => css`width:${width}px;color:red`;
export const sheetWith = (colour: string) => css`RULES a { color: ${colour} }`;
