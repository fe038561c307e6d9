/** Applies the patches of a streamed page as text. It throws on one that names no marker that has arrived. */
export function applyPatches(markup) {
  const [, shell, patches, end] =
    /^(.*?)<script[^>]*>\{(?:const|let) \w+=document.*?<\/script>(.*)(<\/body>.*)$/s.exec(markup) ?? [];
  if (shell === undefined) return markup;
  let page = shell;
  for (const piece of patches.split('<template for="').slice(1)) {
    const [, name, content] = /^(.*?)">(.*)<\/template>$/s.exec(piece);
    const markers = [...page.matchAll(/<\?(marker|start|end)(?: name="(.*?)")?>/g)];
    const first = markers.findIndex((marker) => marker[2] === name);
    if (first < 0) throw new Error(`No marker is named ${name}`);
    let last = first;
    for (let open = Number(markers[first][1] === 'start'); open > 0; )
      open += { start: 1, end: -1, marker: 0 }[markers[++last][1]];
    page =
      page.slice(0, markers[first].index) +
      content +
      page.slice(markers[last].index + markers[last][0].length);
  }
  return page + end;
}
