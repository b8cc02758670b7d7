// Draws each .chart from its data-chart attribute with Apache ECharts, then leaves plain SVG that scales and prints.
// Names reach the page only through formatter functions and SVG text nodes, so they stay text.
'use strict';
(() => {
  const WIDTH = 520;
  const HEIGHT = 330;
  const COLORS = ['#1f5f99', '#d9762b', '#2f8f6b', '#a04a8f', '#7a6a2f', '#4aa3c7', '#c23b3b', '#66707a'];
  const [BLUE, ORANGE] = COLORS;
  const RED = '#c23b3b';
  const INK = '#1c2733';
  const SOFT = '#566574';
  const PROBABILITY = { label: 'Probability', unit: 'rate', log: false };

  const digits = (value, most) => value.toLocaleString('en-US', { maximumSignificantDigits: most });

  function show(value, unit, most = 6) {
    const size = Math.abs(value);
    if (size < 1e-12) return unit === 'rate' ? '0%' : '0';
    if (unit === 'rate') return digits(value * 100, most) + '%';
    if (unit === 'index') return String(value);
    for (const [scale, suffix] of [[1e9, 'bn'], [1e6, 'm'], [1e3, 'k']]) {
      if (size >= Math.max(scale, 1e4)) return digits(value / scale, most) + suffix;
    }
    return digits(value, most);
  }

  // A far tail's probabilities are too long to write out beside an axis.
  const tick = (value, { unit, log }) =>
    (log && unit === 'rate' && value < 9e-6 ? `${(value * 100).toExponential(0)}%` : show(value, unit));

  const fits = (value, axis) => value !== null && (!axis.log || value > 0);

  function scale(axis, side, more = {}) {
    return {
      type: axis.log ? 'log' : 'value',
      name: axis.label,
      nameLocation: 'middle',
      nameGap: side === 'x' ? 26 : 52,
      scale: true,
      minInterval: axis.unit === 'index' ? 1 : undefined,
      axisLine: { show: false, onZero: false },
      axisTick: { show: false },
      axisLabel: { formatter: (value) => tick(value, axis), hideOverlap: true },
      splitLine: { lineStyle: { color: '#e6ebf0' } },
      ...more,
    };
  }

  const categories = (names) => ({
    type: 'category',
    data: names,
    inverse: true,
    axisTick: { show: false },
    axisLine: { onZero: false, lineStyle: { color: '#d5dce3' } },
    axisLabel: { color: SOFT, interval: 0, width: 190, overflow: 'break', lineHeight: 12, formatter: (name) => name },
  });

  const line = (name, data, color, style = {}) => ({
    name, data, type: 'line', symbol: 'none', color, lineStyle: { width: 2, ...style },
  });

  // Out along the upper edge and back along the lower: the areas beneath the two cancel, which leaves the band.
  const band = (name, upper, lower, color, opacity) => ({
    ...line(name, [...upper, ...[...lower].reverse()], color, { width: 0 }),
    areaStyle: { color, opacity, origin: 'start' },
    z: 1,
  });

  const rules = (marks) => ({
    symbol: 'none',
    lineStyle: { color: INK, type: 'dashed' },
    data: marks.map((mark, index) => ({
      xAxis: mark.at,
      label: { formatter: () => mark.label, color: INK, position: 'end', distance: 2 + 13 * (index % 3) },
    })),
    precision: 12,
  });

  const kinds = {
    lines({ x, y, lines }) {
      const series = lines.flatMap(({ name, style, points }, index) => {
        const color = COLORS[index % COLORS.length];
        // On a log scale a curve stops where its interval reaches zero: the run cannot tell the size from there on.
        const resolved = (point) => point[2] === null || fits(point[2], y);
        const kept = points.filter((point) => fits(point[0], x) && fits(point[1], y) && resolved(point));
        const edge = (at) => kept.filter((point) => fits(point[at], y)).map((point) => [point[0], point[at]]);
        if (style === 'points' || kept.length === 1) {
          return [{ name, data: edge(1), type: 'scatter', color, symbolSize: kept.length > 100 ? 3 : 8, z: 4 }];
        }
        const middle = line(name, edge(1), color, index < COLORS.length ? {} : { type: 'dashed' });
        const bounded = kept.filter((point) => fits(point[2], y) && fits(point[3], y));
        const side = (at) => bounded.map((point) => [point[0], point[at]]);
        return style === 'band' ? [middle, band(name, side(3), side(2), color, 0.2)] : [middle];
      });
      const legend = lines.length > 1 ? lines.map(({ name }) => name) : [];
      const ends = x.unit === 'index' ? { min: 'dataMin', max: 'dataMax' } : {};
      // From ten powers of its base on, ECharts would mark only every tenth.
      const powers = series.flatMap(({ data }) => data.map(([, value]) => Math.log10(value)));
      const span = powers.reduce((a, b) => Math.max(a, b), 0) - powers.reduce((a, b) => Math.min(a, b), Infinity);
      const steps = y.log && span > 0 ? { logBase: 10 ** Math.ceil(span / 7) } : {};
      return { xAxis: scale(x, 'x', ends), yAxis: scale(y, 'y', steps), series, legend };
    },

    fan({ x, y, levels, slices }) {
      const edge = (at) => slices.filter((slice) => fits(slice.values[at], y)).map((slice) => [slice.x, slice.values[at]]);
      const series = [];
      const pairs = Math.floor(levels.length / 2);
      for (let low = 0; low < pairs; low++) {
        const high = levels.length - 1 - low;
        const shade = echarts.color.lerp((low + 1) / (pairs + 1.5), ['#f4f8fb', '#3b7cb5']);
        series.push(band(`${show(levels[low], 'rate')} to ${show(levels[high], 'rate')}`, edge(high), edge(low), shade, 1));
      }
      if (levels.length % 2 === 1) {
        series.push(line(levels[pairs] === 0.5 ? 'Median' : show(levels[pairs], 'rate'), edge(pairs), '#123a5e'));
      }
      const legend = series.map(({ name }) => name);
      if (!y.log && edge(0).some(([, value]) => value < 0)) {
        series.push(line('Zero', [slices[0], slices[slices.length - 1]].map((slice) => [slice.x, 0]), INK, { width: 1, type: 'dashed' }));
      }
      return { xAxis: scale(x, 'x', { min: 'dataMin', max: 'dataMax' }), yAxis: scale(y, 'y', { logBase: 2 }), series, legend };
    },

    // Bars grow from zero, so they are drawn as changes from the base, and labelled with the answers themselves.
    tornado({ x, base, bars }) {
      const swing = ({ values }) => Math.max(base, ...values) - Math.min(base, ...values);
      const sorted = [...bars].sort((a, b) => swing(b) - swing(a));
      const series = ['Lowered', 'Raised'].map((name, side) => ({
        name,
        type: 'bar',
        barGap: '0%',
        barMaxWidth: 12,
        color: [BLUE, ORANGE][side],
        data: sorted.map(({ values }) => ({
          value: values[side] - base,
          label: {
            show: values[side] !== base,
            position: values[side] < base ? 'left' : 'right',
            fontSize: 10,
            color: SOFT,
            formatter: () => show(values[side], x.unit, 3),
          },
        })),
      }));
      const change = { ...x, log: false, label: `${x.label}: change from ${show(base, x.unit, 4)}` };
      const xAxis = scale(change, 'x', { scale: false, boundaryGap: ['12%', '12%'] });
      return { xAxis, yAxis: categories(sorted.map(({ name }) => name)), series, legend: ['Lowered', 'Raised'], rows: bars.length * 1.5 };
    },

    bars({ x, categories: names, series: sets }) {
      const series = sets.map(({ name, values }, index) => ({
        name,
        type: 'bar',
        barGap: '5%',
        barMaxWidth: 24,
        color: COLORS[index % COLORS.length],
        data: values.map((value) => (fits(value, x) ? value : null)),
        label: { show: true, position: 'right', fontSize: 10, color: SOFT, formatter: ({ value }) => show(value, x.unit, 3) },
      }));
      const legend = sets.length > 1 ? sets.map(({ name }) => name) : [];
      const rows = names.length * Math.max(1.2, 0.4 + 0.55 * sets.length);
      return { xAxis: scale(x, 'x', { scale: false }), yAxis: categories(names), series, legend, rows };
    },

    histogram({ x, start, width, shares, tail, marks }) {
      const outline = (from, to) => shares.flatMap((share, bin) => {
        const left = Math.max(from, start + bin * width);
        const right = Math.min(to, start + (bin + 1) * width);
        return left < right ? [[left, 0], [left, share], [right, share], [right, 0]] : [];
      });
      const filled = (name, data, color) => ({ ...line(name, data, color, { width: 0 }), areaStyle: { color, opacity: 0.85 } });
      const split = tail ?? Infinity;
      const series = [filled('Body', outline(-Infinity, split), BLUE), filled('Tail', outline(split, Infinity), ORANGE)];
      // Invisible points stretch the axis to every mark.
      const shown = marks.filter(({ at }) => at !== null);
      const labelled = shown.map(({ label, at }) => ({ at, label: `${label}: ${show(at, x.unit, 4)}` }));
      series.push({ type: 'scatter', symbolSize: 0, data: shown.map(({ at }) => [at, 0]), markLine: rules(labelled) });
      const yAxis = scale(PROBABILITY, 'y', { scale: false });
      return { xAxis: scale({ ...x, log: false }, 'x'), yAxis, series, legend: [], top: 12 + 13 * Math.min(3, marks.length) };
    },

    criteria({ x, points }) {
      const dots = (name, value, wanted, style) => ({
        name,
        type: 'scatter',
        data: points.flatMap((point, row) => (wanted(point) && fits(point[value], x) ? [[point[value], row]] : [])),
        itemStyle: { opacity: 1 },
        ...style,
      });
      const series = [
        dots('Criterion', 'criterion', () => true, { color: INK, symbol: 'rect', symbolSize: [2, 15], z: 3 }),
        dots('Passes', 'value', (point) => point.passed, { color: BLUE, symbolSize: 8 }),
        dots('Fails', 'value', (point) => !point.passed, { color: RED, symbol: 'triangle', symbolSize: 11 }),
      ];
      const yAxis = { ...categories(points.map(({ name }) => name)), splitLine: { show: true, lineStyle: { color: '#eef2f5' } } };
      const xAxis = scale(x, 'x', x.log ? { logBase: 2 } : {});
      return { xAxis, yAxis, series, legend: series.map(({ name }) => name), rows: points.length * 0.85, symbols: true };
    },
  };

  function legendHeight(names) {
    let rows = names.length === 0 ? 0 : 1;
    let used = 0;
    for (const name of names) {
      const width = 30 + echarts.format.getTextRect(name, '11px sans-serif').width;
      if (used > 0 && used + width > WIDTH - 20) {
        rows++;
        used = 0;
      }
      used += width;
    }
    return rows * 22;
  }

  function draw(holder) {
    const data = JSON.parse(holder.dataset.chart);
    const { legend, rows, top = 12, symbols, ...option } = kinds[data.type](data);
    const above = top + legendHeight(legend);
    const height = above + (rows === undefined ? HEIGHT - 34 : 60 + Math.max(3, rows) * 21);
    const canvas = document.createElement('div');
    const chart = echarts.init(canvas, null, { renderer: 'svg', width: WIDTH, height });
    chart.setOption({
      ...option,
      animation: false,
      textStyle: { fontFamily: 'sans-serif', fontSize: 11, color: SOFT },
      legend: { show: legend.length > 0, data: legend, icon: symbols ? undefined : 'roundRect', itemWidth: 14, itemHeight: 9, textStyle: { fontSize: 11 } },
      grid: rows === undefined
        ? { top: above, left: 70, right: 24, bottom: 44 }
        : { top: above, left: 8, right: 44, bottom: 26, containLabel: true },
    });
    chart.getZr().flush();
    const svg = canvas.querySelector('svg').cloneNode(true);
    chart.dispose();
    svg.setAttribute('viewBox', `0 0 ${WIDTH} ${height}`);
    svg.removeAttribute('style');
    holder.replaceChildren(svg);
  }

  for (const holder of document.querySelectorAll('.chart')) {
    try {
      draw(holder);
    } catch (failure) {
      holder.textContent = `This chart could not be drawn: ${failure.message}`;
    }
  }
})();
