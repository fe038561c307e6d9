// The script that a streamed page sends before its first patch. It does what a browser's own patching does, for browsers that
// have none. `npm run codegen` minifies it into `generated/patch-script.ts`.
//
// Nodes are removed through their parent, because a form with a field named "remove" has lost that method.
{
  const body = document.currentScript.parentNode;
  /** The markers that are not patched yet, by name. */
  const markers = new Map();
  const seenPatches = new WeakSet();
  /** Pairs of a script and the empty node that keeps its place until its turn. */
  const scriptQueue = [];
  const deferredScripts = [];
  let isLoadingScript = false;
  // Turbo and htmx run the script again when they swap in a whole body.
  let isPageParsed = document.readyState !== 'loading';

  /** A marker is a processing instruction, or a comment in a browser that has none. Either reads as `?start name="…"`. */
  const textOf = (node) =>
    node.nodeType === 7 ? '?' + node.target + ' ' + node.data : node.nodeType === 8 ? node.data : '';
  const nameOf = (node) => /^\?\w+ name="(.*)"/.exec(textOf(node))?.[1];
  const depthChangeAt = (node) => /^\?start /.test(textOf(node)) - /^\?end\b/.test(textOf(node));

  const noteMarkers = (root) => {
    const walker = document.createTreeWalker(root, 192); // Comments and processing instructions.
    while (walker.nextNode()) {
      const name = nameOf(walker.currentNode);
      if (name) markers.set(name, [...(markers.get(name) ?? []), walker.currentNode]);
    }
  };

  const takeMarker = (name) => {
    // Another script may have written the page anew, as `innerHTML +=` does.
    if (!markers.get(name)?.[0]?.isConnected) {
      markers.clear();
      noteMarkers(document);
    }
    return markers.get(name)?.shift();
  };

  const scriptsIn = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) =>
      element.localName === 'script' ? element : element.shadowRoot ? scriptsIn(element.shadowRoot) : [],
    );

  /** Scripts that are inserted together would run in the order in which they load. So they go in one by one. */
  const runScripts = () => {
    while (!isLoadingScript && scriptQueue.length > 0) {
      const [script, place] = scriptQueue.shift();
      const isAsync = script.hasAttribute('async');
      const isFetched =
        script.src &&
        !script.noModule &&
        /^((text|application)\/(x-)?(java|ecma)script)?$/i.test(script.type);
      if (!isAsync && !isPageParsed && (script.type === 'module' || (isFetched && script.defer))) {
        deferredScripts.push([script, place]);
        continue;
      }
      if (!isAsync) script.async = false;
      if (!isAsync && isFetched && place.isConnected) {
        isLoadingScript = true;
        for (const event of ['load', 'error'])
          script.addEventListener(event, () => {
            isLoadingScript = false;
            runScripts();
          });
      }
      place.replaceWith(script);
    }
  };

  const holdScripts = (content) => {
    for (const script of scriptsIn(content)) {
      const place = new Text();
      script.replaceWith(place);
      scriptQueue.push([script, place]);
    }
  };

  /** The parser makes no shadow root of a `template` that stands directly in a patch, even where it patches by itself. */
  const attachShadowRoot = (host) => {
    const template = host.querySelector(':scope>template[shadowrootmode]');
    if (!template || host.shadowRoot) return;
    try {
      const root = host.attachShadow({
        mode: template.shadowRootMode,
        delegatesFocus: template.shadowRootDelegatesFocus,
        clonable: template.shadowRootClonable,
        serializable: template.shadowRootSerializable,
      });
      holdScripts(template.content);
      root.append(template.content);
      template.remove();
    } catch {
      // This element can have no shadow root. The parser would leave the `template` too.
    }
  };

  const apply = (patch) => {
    const marker = takeMarker(patch.getAttribute('for'));
    if (!marker) return;
    const parent = marker.parentNode;
    for (let depth = depthChangeAt(marker); depth > 0 && marker.nextSibling; )
      depth += depthChangeAt(parent.removeChild(marker.nextSibling));
    noteMarkers(patch.content);
    holdScripts(patch.content);
    marker.replaceWith(patch.content);
    patch.remove();
    attachShadowRoot(parent);
  };

  const update = (changes = []) => {
    const patches = [...body.children].filter((child) => child.matches('template[for]'));
    // The last patch may still be arriving, unless it is the empty one named "-" that ends each batch.
    if (patches.at(-1)?.getAttribute('for') !== '-') patches.pop();
    for (const patch of patches) {
      if (!seenPatches.has(patch)) apply(patch);
      seenPatches.add(patch);
    }
    // A browser that patches by itself removes a marker when the patch is whole.
    for (const { target, removedNodes } of changes)
      if ([...removedNodes].some(nameOf)) attachShadowRoot(target);
    runScripts();
  };

  const observer = new MutationObserver(update);
  update();
  if (!isPageParsed) observer.observe(body, { childList: true, subtree: true });
  document.addEventListener('DOMContentLoaded', () => {
    update(observer.takeRecords());
    observer.disconnect();
    isPageParsed = true;
    scriptQueue.push(...deferredScripts.splice(0));
    runScripts();
  });
}
