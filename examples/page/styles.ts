import { css, type SafeCss } from 'tagwright';

export const styles: SafeCss = css`
* { box-sizing: border-box; }
body { max-width: 62rem; margin: auto; padding: 0 1.5rem; font: 1rem/1.5 system-ui, sans-serif; color: #22302a; background: #faf8f3; }
a { color: var(--brand); }
ul { margin: 0; padding: 0; list-style: none; }
header, header > strong, nav ul { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem 1rem; }
header { justify-content: space-between; padding: 1.25rem 0; border-bottom: 1px solid #e2ddd0; }
h1 { margin: 2.5rem 0 0; font: 2.5rem/1.15 Georgia, serif; }
h2 { margin-top: 2.25rem; font: 1.5rem Georgia, serif; }
.grid { display: grid; grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr)); gap: 1.25rem; }
.card, figure { margin: 0; padding: 1rem; border: 1px solid #e2ddd0; border-radius: 0.75rem; background: white; }
.card img { width: 100%; height: auto; border-radius: 0.5rem; background: #ece7da; }
.card h3 { display: flex; justify-content: space-between; align-items: center; margin: 0.5rem 0; }
.sold-out img { opacity: 0.5; }
.badge { padding: 0.1rem 0.6rem; border-radius: 1rem; font-size: 0.75rem; color: #8a2c12; background: #fbe4dc; }
ul dl { margin-bottom: 1rem; }
dl > div { display: flex; justify-content: space-between; }
dt, figcaption, footer, #basket { color: #5d6b64; }
blockquote, blockquote p { margin: 0 0 0.5rem; }
form { display: flex; flex-wrap: wrap; align-items: end; gap: 1rem; }
label { display: grid; }
input, select, button { height: 2.6rem; padding: 0 0.9rem; border: 1px solid #b9b4a5; border-radius: 0.5rem; font: inherit; background: white; }
button { border: 0; color: white; background: var(--brand); cursor: pointer; }
button:disabled { background: #a9b2ad; cursor: default; }
footer { margin-top: 2.5rem; border-top: 1px solid #e2ddd0; }
`;
