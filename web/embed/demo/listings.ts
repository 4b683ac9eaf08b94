// Shows each demo's own markup under it, so that the page cannot say one thing and do another.

function markupOf(element: Element): string {
  const attributes = [...element.attributes].map(({ name, value }) => {
    if (element instanceof HTMLIFrameElement && name === 'src') return ` src="${element.src}"`;
    if (value === '') return ` ${name}`;
    return value.includes('"') ? `\n  ${name}='${value}'` : ` ${name}="${value}"`;
  });
  return `<${element.localName}${attributes.join('')}>${element.textContent}</${element.localName}>`;
}

for (const demo of document.querySelectorAll('jpql-playground, iframe')) {
  const model = demo.previousElementSibling?.closest('script');
  const listing = document.createElement('details');
  const summary = listing.appendChild(document.createElement('summary'));
  const markup = listing.appendChild(document.createElement('pre'));
  summary.textContent = 'Show the HTML';
  markup.textContent = (model ? [model, demo] : [demo]).map(markupOf).join('\n');
  demo.after(listing);
}

document.getElementById('script-tag')?.append(`<script src="${new URL('embed.js', location.href)}" async></script>`);
