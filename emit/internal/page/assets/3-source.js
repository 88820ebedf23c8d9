// A file with its loops marked, beside the reasons of the chosen one.

const lineHeight = 20, blockLines = 200;

// listing builds a file's lines in blocks, which the browser lays out only when they are in view.
function listing(file, details) {
  const innermost = [], heads = new Map(), rows = [];
  for (const loop of file.loops) {
    for (let line = loop.line; line <= loop.end; line++) innermost[line] = loop;
    heads.set(loop.line, [...heads.get(loop.line) ?? [], loop]);
  }
  const removed = new Set(details.removed), comment = details.fixed ? /^[Cc*!](?!\$)|^\s+!(?!\$)/ : /^\s*!(?!\$)/;
  const row = (number, kind, loop, ...content) =>
    tag('div', {class: `line ${kind} ${loop?.verdict ?? ''}`, 'data-number': number, 'data-loop': loop?.number}, tag('span', {}, content));
  const blocks = [];
  for (let from = 1; from <= details.lines.length + 1; from += blockLines) {
    const block = tag('div', {class: 'block'});
    for (let line = from; line < from + blockLines && line <= details.lines.length + 1; line++) {
      const text = details.lines[line - 1], loop = innermost[line];
      for (const added of details.added[line] ?? []) block.append(row('+', 'added', null, added));
      if (text === undefined) break;
      rows[line] = block.appendChild(row(line, removed.has(line) ? 'removed' : comment.test(text) ? 'comment' : '', loop, text,
        (heads.get(line) ?? []).map(head => tag('a', {class: `badge ${head.verdict}`, href: loopHref(head)}, head.verdict))));
    }
    block.style.containIntrinsicHeight = `auto ${block.children.length * lineHeight}px`;
    blocks.push(block);
  }
  const source = tag('div', {class: 'source', tabindex: 0, 'aria-label': 'Source', click: event => {
    const loop = loops[event.target.closest('.line')?.dataset.loop];
    if (loop && !event.target.closest('a') && getSelection().isCollapsed) location.hash = loopHref(loop);
  }}, blocks);
  const toggle = tag('input', {
    id: 'added', type: 'checkbox', checked: !document.documentElement.classList.contains('as-written') && '',
    change: () => document.documentElement.classList.toggle('as-written', !toggle.checked),
  });
  const aside = tag('aside', {tabindex: -1, 'aria-label': 'Reasons'});
  const toolbar = tag('div', {class: 'toolbar'}, tag('b', {}, file.path), tag('label', {}, toggle, ' added lines'));
  return {file, rows, source, aside, element: tag('div', {class: 'split'}, tag('div', {class: 'listing'}, toolbar, source), aside)};
}

function stepLink(loop, step) {
  const inReport = step.file >= 0;
  return tag(inReport ? 'a' : 'div', {
    class: step.inner ? 'step inner' : 'step', href: inReport && href('source', {loop: loop.id, file: step.file, line: step.line}),
  }, tag('span', {}, step.where), step.label, step.quote && tag('code', {}, step.quote[0], tag('u', {}, step.quote[1]), step.quote[2]));
}

function reasonCard(loop, reason) {
  return tag('section', {class: `reason ${loop.verdict}`},
    tag('code', {}, reason.code), reason.standing && faint(` · ${reason.standing}`),
    tag('p', {}, reason.message),
    (reason.steps ?? []).map(step => stepLink(loop, step)),
    reason.finding && tag('p', {}, reason.finding),
    (reason.notes ?? []).map(note => tag('p', {class: 'faint'}, note)),
    reason.remedy && tag('div', {class: 'remedy'}, tag('b', {}, 'What to do: '), reason.remedy, reason.paste && tag('pre', {}, reason.paste)));
}

function loopPanel(loop, details) {
  const owner = procedures[loop.owner];
  return [
    tag('h1', {}, `${loopName(loop)} in `, owner ? procedureLink(owner) : loop.procedure, badge(loop.verdict)),
    tag('p', {}, tag('a', {href: loopHref(loop)}, placeName(loop)), faint(` · ${loop.id}`)),
    (details.facts ?? []).map(fact => [
      tag('h3', {}, fact.title), fact.code && tag('pre', {}, fact.code), fact.text && tag('p', {}, fact.text), (fact.items ?? []).map(item => tag('p', {}, item)),
      fact.terms && tag('dl', {}, fact.terms.map(([term, meaning]) => [tag('dt', {}, tag('code', {}, term)), tag('dd', {}, meaning)])),
      (fact.steps ?? []).map(step => stepLink(loop, step)),
    ]),
    details.reasons ? [tag('h3', {}, count(details.reasons.length, 'reason')), details.reasons.map(reason => reasonCard(loop, reason))]
      : !details.facts && tag('p', {}, `This loop ${verdicts[loop.verdict]}.`),
  ];
}

function filePanel(file) {
  return [
    tag('h1', {}, count(file.loops.length, 'loop')),
    file.loops.length > 0 && [
      tag('p', {class: 'faint'}, 'Click a loop for its reasons, or press ', tag('kbd', {}, 'j'), '.'),
      table(['Line', 'Verdict', 'Loop'], file.loops, loop =>
        [loop.line, badge(loop.verdict), tag('a', {href: loopHref(loop)}, loopTitle(loop))]),
    ],
  ];
}

// The listing is kept while the file stays the same, so that it does not jump under a click.
let opened = null;

async function sourcePage(query) {
  const loop = loopsByID.get(query.loop), file = files[query.file ?? loop?.file];
  if (!file) return null;
  const details = await fileDetails(file.number), reasons = loop && (await fileDetails(loop.file)).loops[loop.number];
  const view = opened = opened?.file === file ? opened : listing(file, details);
  for (const row of view.source.querySelectorAll('.chosen, .target')) row.classList.remove('chosen', 'target');
  if (loop?.file === file.number) view.rows.slice(loop.line, loop.end + 1).forEach(row => row.classList.add('chosen'));
  view.rows[query.line]?.classList.add('target');
  if (view.loop !== loop || !view.aside.firstChild) {
    view.aside.replaceChildren(tag('div', {}, loop ? loopPanel(loop, reasons) : filePanel(file)));
    view.aside.scrollTop = 0;
  }
  for (const step of view.aside.querySelectorAll('a.step')) {
    if (step.hash === location.hash) step.setAttribute('aria-current', 'true');
    else step.removeAttribute('aria-current');
  }
  view.loop = loop;
  view.line = Number(query.line ?? loop?.line ?? 0);
  return view.element;
}

function revealLine() {
  const row = opened.rows[opened.line];
  if (!row) return;
  const frame = opened.source.getBoundingClientRect(), top = row.getBoundingClientRect().top;
  const wanted = row.classList.contains('target') ? 3 : Math.min(opened.loop.end - opened.line + 2, 20);
  if (top < frame.top || top > frame.bottom - wanted * lineHeight) opened.source.scrollTop += top - frame.top - frame.height / 4;
}

function stepThroughLoops(direction) {
  const {file, loop, line} = opened;
  const next = loop?.file === file.number ? loops[loop.number + direction]
    : direction > 0 ? file.loops.find(other => other.line >= line) : file.loops.findLast(other => other.line <= line);
  if (next) location.hash = loopHref(next);
}
