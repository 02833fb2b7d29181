// The assessed site as the page holds it: items, scenarios, their trees and consequences.

class Site {
  static async load() {
    return new Site(await unpack("table-scenarios"));
  }

  constructor(columns) {
    this.columns = Object.fromEntries(columns.map((column) => [column.key, column]));
    this.items = DATA.items.map(([id, name, place], index) => ({ id, name, place, index, rows: [] }));
    this.itemsById = new Map(this.items.map((item) => [item.id, item]));
    this.rowsById = new Map();
    this.columns.scenario.cells.forEach((_, row) => {
      this.rowsById.set(cellOf(this.columns.scenario, row), row);
      this.itemsById.get(cellOf(this.columns.item, row)).rows.push(row);
    });
    // A leaf that only neighbours set off has a row for each cause, as LEAF@CAUSE. Its own id leads to the first.
    for (const [id, row] of [...this.rowsById]) {
      const cause = cellOf(this.columns.caused_by, row);
      const leaf = id.slice(0, -cause.length - 1);
      if (cause && !this.rowsById.has(leaf)) this.rowsById.set(leaf, row);
    }
  }

  // A row of the scenario table, by the keys of its columns.
  scenario(row) {
    return Object.fromEntries(Object.entries(this.columns).map(([key, column]) => [key, cellOf(column, row)]));
  }

  async details(item) {
    const [[grown, trees], [part, edges]] = await Promise.all([partOf("trees", item), partOf("escalations", item)]);
    return {
      trees: trees.map((tree) => treeFrom(tree, grown)),
      escalations: edges.map(([source, mode, frequency, scenario, probability, why]) => (
        { source, mode: part.words[mode], frequency, scenario, probability, why: [why], part })),
    };
  }

  async aftermath(item, row) {
    const [part, own] = await partOf("consequences", item);
    const [leaf, index, furtherCauses] = own.scenarios[item.rows.indexOf(row)];
    return { leaf, furtherCauses, consequence: index === null ? null : consequenceFrom(own.consequences[index], part) };
  }

  // The node of the lattice that is nearest to a place, with the scenarios that make its risk. Null off the lattice.
  async riskNear(place) {
    if (!document.getElementById("packed-contributions")) return null;
    const { x, y, total, ranks, scenario, share } = await unpack("contributions");
    if ([x, y].some((lines, axis) => place[axis] < lines[0] || place[axis] > lines.at(-1))) return null;
    const [i, j] = [x, y].map((lines, axis) => {
      const gaps = lines.map((line) => Math.abs(line - place[axis]));
      return gaps.indexOf(Math.min(...gaps));
    });
    const node = j * x.length + i;
    const parts = scenario.slice(node * ranks, (node + 1) * ranks).map((row, rank) => ({ row, share: share[node * ranks + rank] / 1000 }));
    return { place: [x[i], y[j]], total: total[node], parts: parts.filter(({ row, share }) => row >= 0 && share > 0) };
  }
}

// The packed part that holds an item, and the item's own data in it.
async function partOf(topic, item) {
  const part = await unpack(`${topic}-${Math.floor(item.index / DATA.itemsInPart)}`);
  return [part, part.items[item.index % DATA.itemsInPart]];
}

function treeFrom({ template, title, branches }, part) {
  const nodes = [];
  for (const [parent, label, figure, why, id, outcome, probability, frequency, harmful] of branches) {
    const leaf = id === undefined ? null : { id, outcome: part.words[outcome], probability, frequency, harmful };
    const node = { parent: nodes[parent], label: part.words[label], why, part, leaf, children: [] };
    node.figure = figure === null ? "" : node.parent ? number(figure) : scientific(figure);
    node.parent?.children.push(node);
    nodes.push(node);
  }
  return { template, title, nodes };
}

function pairsOf(flat) {
  return Array.from({ length: flat.length / 2 }, (_, index) => flat.slice(2 * index, 2 * index + 2));
}

function figuresFrom(flat, part) {
  return pairsOf(flat).map(([word, value]) => [part.words[word][0], `${number(value)}\u00a0${part.words[word][1]}`.trim()]);
}

function consequenceFrom([release, effects, mostDeaths, casualties], part) {
  return { release: figuresFrom(release, part), effects: effects.map((index) => effectFrom(part.effects[index], part)), mostDeaths, casualties };
}

function effectFrom([outcome, origin, zones, curve, details], part) {
  return {
    outcome: part.words[outcome],
    origin,
    zones: zones.map((zone) => zoneFrom(zone, origin, part)),
    details: figuresFrom(details, part),
    curve: curve && curveFrom(curve, part),
  };
}

// Each line holds whole steps from node to node: 500 to the whole distance, 100 to a chance of 1, 50 to a load's decade.
function curveFrom([weather, farthest, series, lines], part) {
  const [distance, ...levels] = lines.map((steps) => {
    let sum = 0;
    return steps.map((step) => (sum += step));
  });
  return {
    weather: part.words[weather],
    distance: distance.map((steps) => (steps * farthest) / 500),
    series: series.map(([word, logarithmic], index) => ({
      title: part.words[word].filter(Boolean).join(", "),
      logarithmic,
      values: levels[index].map((steps) => (logarithmic ? 10 ** (steps / 50) : steps / 100)),
    })),
  };
}

function halfFan([radius, sideRadius, degrees, shift]) {
  const arc = (reach, from, to) => Array.from({ length: to > from ? 37 : 0 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / 36) * Math.PI) / 180;
    return [shift + reach * Math.cos(angle), reach * Math.sin(angle)];
  });
  return [...arc(radius, 0, degrees), ...arc(sideRadius, degrees, 180)];
}

// `outline` points down the most frequent wind. `circle` is how far the zone reaches, wherever it points.
function zoneFrom([label, distance, weather, fan, trail], [x, y], part) {
  const [cos, sin] = [Math.cos, Math.sin].map((side) => (side(DATA.downwind) * distance) / 100);
  const onPlan = (half) => [...half, ...half.map(([along, across]) => [along, -across]).reverse()]
    .map(([along, across]) => [x + along * cos - across * sin, y + along * sin + across * cos]);
  const circle = onPlan(halfFan([100, 100, 180, 0]));
  const outline = trail ? onPlan(pairsOf(trail)) : fan ? onPlan(halfFan(fan)) : circle;
  return { label: part.words[label], distance, weather: part.words[weather], outline, circle };
}
