/** The name of the marker that ends a batch of patches. The empty patch for it shows that the one before has arrived whole. */
export const LAST = '-';

// For browsers that read markers as comments. `i` notes the markers below a node by name; `f` applies each whole patch that
// follows the script. A marker is a comment, or a processing instruction in a browser that has those but no patching.
export const PATCH_SCRIPT: string =
  '{let d=document,s=d.currentScript,m=new Map,' +
  'k=c=>c.nodeType==7?"?"+c.target+" "+c.data:c.nodeType==8?c.data:"",' +
  'i=r=>{for(let w=d.createTreeWalker(r,192),c,n;c=w.nextNode();)' +
  '(n=/^\\?\\w+ name="(.*)"/.exec(k(c))?.[1])&&m.set(n,[...m.get(n)??[],c])},' +
  'f=()=>{for(let t,n,c;n=(t=s.nextSibling)?.content&&t.getAttribute("for");t.remove()){' +
  'if(n!="-"&&!t.nextSibling)break;' +
  'if(c=m.get(n)?.shift()){' +
  'for(let e,o=+/^.start/.test(k(c));o&&(e=c.nextSibling);c.parentNode.removeChild(e))o+=/^\\?start /.test(k(e))-/^\\?end\\b/.test(k(e));' +
  'i(t.content);c.replaceWith(t.content)}}};' +
  'i(d);f();new MutationObserver(f).observe(s.parentNode,{childList:!0})}';

/**
 * The hash of the script that `Suspense` writes, for a Content-Security-Policy.
 *
 * @example `script-src 'self' '${suspenseScriptHash}'`
 */
export const suspenseScriptHash: string = 'sha256-8yYTc+sK+3Qc+M+0rgO/w4fsVYYBQU4NCt2EXv8PhRQ=';
