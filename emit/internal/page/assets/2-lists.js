// The overview, and the lists of loops, files and procedures.

const sheet = (...children) => tag('div', {class: 'sheet'}, children);
const byWork = some => some.toSorted((a, b) => b.work - a.work);

function loopTable(some, page) {
  return table(['Loop', 'Where', 'Verdict', 'Why'], some, loop => [
    tag('a', {href: loopHref(loop)}, loopTitle(loop)), faint(placeName(loop)), badge(loop.verdict), loop.gist,
  ], page);
}

function overview() {
  const totals = report.totals;
  const unread = [[totals.OpaqueProcedures, 'procedure'], [totals.OpaqueStatements, 'statement']].filter(([n]) => n).map(part => count(...part));
  const section = (title, some) => some.length > 0 && [tag('h2', {}, title), loopTable(byWork(some), 8)];
  return sheet(
    tag('h1', {}, report.title),
    faint(`${count(loops.length, 'loop')} in ${count(totals.Procedures, 'procedure')} and ${count(totals.Files, 'file')}`),
    unread.length > 0 && faint(`; ${unread.join(' and ')} could not be read, and may do anything`),
    report.share > 0 && faint(`. Parallel loops hold about ${report.share}% of the estimated work.`),
    report.tested > 0 && faint(` ${report.tested}% of the work gets threads only if its loops prove large at run time.`),
    verdictBar(loops),
    tag('div', {class: 'cards'}, Object.entries(verdicts).map(([verdict, meaning]) => tag('a', {class: `card ${verdict}`, href: href('loops', {verdict})},
      tag('b', {}, withVerdict(loops, verdict).length.toLocaleString('en')), verdict, tag('small', {}, meaning)))),
    report.advice.length > 0 && [
      tag('h2', {}, 'What blocks the most'),
      table(['Blocks', 'Would free', 'Cause'], [...report.advice.entries()], ([advice, {what, remedy, paste, frees, loops}]) =>
        [tag('a', {href: href('loops', {advice})}, count(loops.length, 'loop')), frees, [what, tag('div', {class: 'faint'}, remedy), paste && tag('code', {class: 'chip'}, paste)]], 5),
    ],
    section('Serial loops, most work first', withVerdict(loops, 'serial')),
    section('Parallel loops, most work first', withVerdict(loops, 'parallel')));
}

// matcher accepts text that has every word of the query, in any case.
function matcher(query) {
  const words = (query ?? '').toLowerCase().split(/\s+/).filter(Boolean);
  return text => words.every(word => text.includes(word));
}

function searchText(loop) {
  return loop.searchText ??= [loop.id, placeName(loop), loopTitle(loop), loop.verdict, loop.codes, loop.names, loop.gist].join(' ').toLowerCase();
}

// namedFirst puts the loops that a query names before those whose reasons only mention it.
function namedFirst(some, query) {
  const phrase = query?.trim().toLowerCase();
  if (!phrase) return some;
  const isNamed = loop => loopTitle(loop).toLowerCase().includes(phrase);
  return [...some.filter(isNamed), ...some.filter(loop => !isNamed(loop))];
}

function loopList(query) {
  const wanted = new Set(query.verdict?.split(',').filter(Boolean));
  const matches = matcher(query.q), advice = report.advice[query.advice];
  const found = (advice ? advice.loops.map(number => loops[number]) : loops)
    .filter(loop => (!query.code || loop.codes?.includes(query.code)) && matches(searchText(loop)));
  const shown = found.filter(loop => !wanted.size || wanted.has(loop.verdict));
  const refine = change => { location.hash = href('loops', {...query, ...change}); };
  const menu = (name, label, options) => tag('select', {id: `by-${name}`, 'aria-label': label, change: event => refine({[name]: event.target.value})},
    options.map(([value, text]) => tag('option', {value, selected: value === (query[name] ?? '') && ''}, text)));
  const codes = [...new Set(loops.flatMap(loop => loop.codes ?? []))].sort();
  const named = query.q ? procedures.filter(procedure => matches(procedure.name.toLowerCase())).slice(0, 12) : [];
  return sheet(
    tag('h1', {}, count(shown.length, 'loop')),
    advice && tag('p', {}, `Blocked by ${advice.what}. `, faint(advice.remedy)),
    named.length > 0 && tag('p', {}, faint('Procedures: '), named.map(procedure => procedureLink(procedure, {class: 'chip'}))),
    tag('div', {class: 'filters'},
      Object.keys(verdicts).map(verdict => tag('button', {
        id: `only-${verdict}`, class: verdict, 'aria-pressed': String(wanted.has(verdict)),
        click: () => refine({verdict: Object.keys(verdicts).filter(other => wanted.has(other) !== (other === verdict)).join(',')}),
      }, `${verdict} `, faint(withVerdict(found, verdict).length.toLocaleString('en')))),
      menu('code', 'Reason', [['', 'any reason'], ...codes.map(code => [code, code])]),
      menu('order', 'Order', [['', 'most work first'], ['source', 'in source order']])),
    loopTable(namedFirst(query.order ? shown : byWork(shown), query.q)));
}

function fileList(query) {
  const matches = matcher(query.q), shown = files.filter(file => matches(file.path.toLowerCase()));
  return sheet(tag('h1', {}, count(shown.length, 'file')), table(['File', 'Loops', 'Verdicts'], shown,
    file => [tag('a', {href: href('source', {file: file.number})}, file.path), file.loops.length, verdictBar(file.loops)]));
}

function procedureList(query) {
  const matches = matcher(query.q), shown = procedures.filter(procedure => matches(procedure.name.toLowerCase()));
  return sheet(tag('h1', {}, count(shown.length, 'procedure')), table(['Procedure', 'Where', 'Callers', 'Loops', 'Verdicts'], shown, procedure => [
    procedureLink(procedure), faint(hasSource(procedure) ? placeName(procedure) : 'no source'),
    procedure.callers.length, procedure.loops.length, verdictBar(procedure.loops),
  ]));
}

async function procedurePage(query) {
  const procedure = procedures[query.at];
  if (!procedure) return null;
  const facts = hasSource(procedure) ? (await fileDetails(procedure.file)).facts[procedure.number] : [];
  const row = (title, items) => [tag('dt', {}, title), tag('dd', {}, items.length ? items : faint('none'))];
  const links = some => some.map(other => procedureLink(other, {class: 'chip'}));
  return sheet(
    tag('h1', {}, procedure.name),
    tag('p', {},
      hasSource(procedure)
        ? [faint(`${procedure.kind} at `), tag('a', {href: href('source', {file: procedure.file, line: procedure.line})}, placeName(procedure))]
        : faint('has no source here'),
      faint(' · '), tag('a', {href: href('graph', {at: procedure.number})}, 'call graph')),
    tag('dl', {},
      facts.map(fact => row(fact.title, fact.text ? [fact.text] : (fact.items ?? []).map(item => tag('span', {class: 'chip'}, item)))),
      row('Called by', links(procedure.callers)), hasSource(procedure) && row('Calls', links(procedure.calls))),
    procedure.loops.length > 0 && [tag('h2', {}, 'Loops'), loopTable(procedure.loops)]);
}
