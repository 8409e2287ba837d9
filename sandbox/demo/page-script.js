/* global addEventListener, document, location, mermaid */

function openLinked() {
  const target = document.getElementById(location.hash.slice(1));
  if (target?.tagName === 'DETAILS') target.open = true;
}
addEventListener('hashchange', openLinked);
openLinked();

document.getElementById('open-all').addEventListener('click', () => {
  for (const details of document.querySelectorAll('details')) details.open = true;
});

// `render` measures outside the page's flow, so graphs inside closed rows come out right too.
mermaid.initialize({ startOnLoad: false, securityLevel: 'strict', theme: 'neutral' });
for (const [index, block] of [...document.querySelectorAll('pre.mermaid')].entries()) {
  block.innerHTML = (await mermaid.render(`graph-${index}`, block.textContent)).svg;
}
