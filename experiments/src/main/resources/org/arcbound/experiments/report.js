// Draws the report's plots from its table of runs, and makes that table sortable.
'use strict';

// Okabe and Ito's palette, which colour-blind readers can tell apart.
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#d55e00', '#cc79a7', '#56b4e9', '#000000'];
const DASHES = ['solid', 'dashed', 'dotted'];
// A logarithmic axis has no zero.
const FLOOR = { nodes: 1, seconds: 1e-4 };
const STOPPED = '▲ a limit stopped a run here, so the true value may be higher';

const byId = id => document.getElementById(id);
const unique = values => [...new Set(values)];
const naturally = new Intl.Collator('en', { numeric: true }).compare;
const mean = values => values.reduce((a, b) => a + b) / values.length;
const rounded = value => Number(value.toPrecision(4)).toLocaleString('en', { maximumFractionDigits: 6 });

function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function groupBy(items, key) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(key(item))) groups.set(key(item), []);
    groups.get(key(item)).push(item);
  }
  return groups;
}

const table = byId('runs');
const headings = [...table.tHead.rows[0].cells].map(cell => cell.textContent);
const contenders = [...byId('summary').tBodies[0].rows].map(row => row.cells[0].textContent);
const runs = [...table.querySelectorAll('.closed, .stopped')].map(readRun);
const runsOf = contender => runs.filter(run => run.contender === contender);

function readRun(row) {
  const cell = heading => row.cells[headings.indexOf(heading)].textContent;
  const pairs = row.dataset.parameters.split(' ').map(pair => pair.split('='));
  const numeric = pairs.map(([name, value]) => [name, parseFloat(value)]).filter(([, value]) => !isNaN(value));
  return {
    instance: cell('instance'),
    contender: cell('configuration'),
    stopped: row.className === 'stopped',
    nodes: Math.max(Number(cell('nodes')), FLOOR.nodes),
    seconds: Math.max(Number(cell('seconds')), FLOOR.seconds),
    root: parseFloat(cell('root %')),
    parameters: new Map([...numeric, ['instance', cell('instance')]]),
  };
}

/** The parameters that vary, in the generator's order, and last the instance itself. */
function sweptParameters() {
  const names = unique(runs.flatMap(run => [...run.parameters.keys()]));
  const varies = name => unique(runs.map(run => run.parameters.get(name))).filter(v => v !== undefined).length > 1;
  return [...names.filter(name => name !== 'seed' && name !== 'instance' && varies(name)), 'instance'];
}

function axis(name, type, more) {
  const axisLabel = type === 'category' ? { hideOverlap: true } : { formatter: rounded };
  return { name, type, nameLocation: 'middle', nameGap: 28, axisLabel, ...more };
}

function lineOf(contender, data) {
  const index = contenders.indexOf(contender);
  return {
    name: contender,
    type: 'line',
    symbol: 'circle',
    symbolSize: 6,
    showAllSymbol: true,
    color: COLOURS[index % COLOURS.length],
    lineStyle: { type: DASHES[Math.floor(index / COLOURS.length) % DASHES.length] },
    data,
  };
}

function point(x, y, stopped, text) {
  return { value: [x, y], text, stopped, ...(stopped && { symbol: 'triangle', symbolSize: 12 }) };
}

/** An element, because ECharts would read a string as HTML. */
function tooltip({ data }) {
  const element = document.createElement('div');
  element.innerText = data.text + (data.stopped ? '\nstopped by a limit' : '');
  return element;
}

function draw(id, xAxis, yAxis, series) {
  const chart = echarts.getInstanceByDom(byId(id)) ?? echarts.init(byId(id), null, { renderer: 'svg' });
  const points = series.flatMap(one => one.data);
  const note = points.length === 0 ? 'no run to show' : points.some(p => p.stopped) ? STOPPED : '';
  chart.setOption({
    animation: false,
    backgroundColor: 'white',
    textStyle: { fontFamily: 'sans-serif' },
    title: { text: note, bottom: 0, left: 'center', textStyle: { fontSize: 12, fontWeight: 'normal' } },
    legend: { type: 'scroll', data: series.map(one => one.name).filter(Boolean) },
    grid: { left: 90, right: 36, top: 40, bottom: 68 },
    tooltip: { formatter: tooltip, confine: true },
    xAxis,
    yAxis: { ...yAxis, nameGap: 72 },
    series,
  }, true);
}

/** A logarithmic axis over whole powers of ten. */
function logAxis(name, values) {
  const powers = values.length ? values.map(Math.log10) : [0];
  const low = Math.floor(powers.reduce((a, b) => Math.min(a, b)));
  const high = Math.max(low + 1, Math.ceil(powers.reduce((a, b) => Math.max(a, b))));
  return axis(name, 'log', { min: Number('1e' + low), max: Number('1e' + high) });
}

const heights = series => series.flatMap(one => one.data.map(p => p.value[1]));

function drawSweep(measure, name, average) {
  const parameter = byId('parameter').value;
  const at = run => run.parameters.get(parameter);
  const named = parameter === 'instance';
  const steps = unique(runs.map(at)).filter(x => x !== undefined).sort(named ? naturally : (a, b) => a - b);
  const series = contenders.map(contender => {
    const groups = groupBy(runsOf(contender).filter(run => !isNaN(run[measure])), at);
    return lineOf(contender, steps.filter(x => groups.has(x)).map(x => {
      const y = average(groups.get(x).map(run => run[measure]));
      const stopped = measure !== 'root' && groups.get(x).some(run => run.stopped);
      return point(x, y, stopped, `${contender}\n${parameter} ${x}\n${name}: ${rounded(y)}`);
    }));
  });
  const xAxis = named
    ? axis(parameter, 'category', { data: steps })
    : axis(parameter, 'value', { min: 'dataMin', max: 'dataMax' });
  const yAxis = measure === 'root' ? axis(name, 'value', { min: 0, max: 100 }) : logAxis(name, heights(series));
  draw(measure, xAxis, yAxis, series);
}

function drawSweeps() {
  drawSweep('nodes', 'median nodes', median);
  drawSweep('seconds', 'median seconds', median);
  drawSweep('root', '% of the best cost', mean);
}

function drawCactus() {
  const series = contenders.map(contender => {
    const closed = runsOf(contender).filter(run => !run.stopped).sort((a, b) => a.seconds - b.seconds);
    const points = closed.map((run, rank) =>
      point(rank + 1, run.seconds, false, `${contender}\n${run.instance}\n${rounded(run.seconds)} s`));
    return { ...lineOf(contender, points), symbolSize: closed.length > 50 ? 3 : 6 };
  });
  draw('cactus', axis('instances closed', 'value', { minInterval: 1 }), logAxis('seconds', heights(series)), series);
}

function drawScatter() {
  const [measure, first, second] = ['measure', 'first', 'second'].map(id => byId(id).value);
  const others = new Map(runsOf(second).map(run => [run.instance, run]));
  const points = runsOf(first).filter(run => others.has(run.instance)).map(run => {
    const other = others.get(run.instance);
    const text = `${run.instance}\n${first}: ${rounded(run[measure])}\n${second}: ${rounded(other[measure])}`;
    return point(run[measure], other[measure], run.stopped || other.stopped, text);
  });
  const values = points.flatMap(p => p.value);
  const [xAxis, yAxis] = [first, second].map(contender => logAxis(`${measure} of ${contender}`, values));
  const ends = points.length ? [xAxis.min, xAxis.max] : [];
  draw('scatter', xAxis, yAxis, [
    { type: 'line', color: '#999', symbol: 'none', silent: true, data: ends.map(end => point(end, end)) },
    { type: 'scatter', color: COLOURS[0], symbolSize: 7, data: points },
  ]);
}

function saveSvg(plot) {
  const svg = plot.querySelector('svg').cloneNode(true);
  svg.removeAttribute('style');
  const link = document.createElement('a');
  link.href = 'data:image/svg+xml;charset=utf-8,' + encodeURIComponent(new XMLSerializer().serializeToString(svg));
  link.download = plot.id + '.svg';
  link.click();
}

/** Numbers sort by value and names naturally. Empty cells stay last either way. */
function sortBy(heading) {
  const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute('aria-sort');
  heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
  const text = row => row.cells[heading.cellIndex].textContent;
  const compare = (a, b) => (a === '') - (b === '') || sign * (a - b || naturally(a, b));
  for (const row of [...table.tBodies[0].rows].sort((a, b) => compare(text(a), text(b)))) {
    table.tBodies[0].append(row);
  }
}

function offer(id, choices, chosen) {
  byId(id).replaceChildren(...choices.map(choice => new Option(choice, choice, false, choice === chosen)));
}

const measured = contenders.filter(contender => runsOf(contender).length > 0);
offer('parameter', sweptParameters());
offer('first', contenders, measured[0]);
offer('second', contenders, measured[measured.length - 1]);
byId('parameter').onchange = drawSweeps;
for (const id of ['measure', 'first', 'second']) byId(id).onchange = drawScatter;
for (const button of document.querySelectorAll('.save')) {
  button.onclick = () => saveSvg(button.parentNode.querySelector('.plot'));
}
for (const heading of table.tHead.rows[0].cells) {
  const button = document.createElement('button');
  button.append(...heading.childNodes);
  heading.append(button);
  heading.onclick = () => sortBy(heading);
}
window.onresize = () => document.querySelectorAll('.plot').forEach(plot => echarts.getInstanceByDom(plot).resize());

sortBy(table.tHead.rows[0].cells[0]);
drawSweeps();
drawCactus();
drawScatter();
