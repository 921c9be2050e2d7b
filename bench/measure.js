// Timing and data that the benchmarks share.

/** Numbers spread evenly on a logarithmic axis, the same in every run (Park and Miller's generator). */
function seededNumbers(seed = 1) {
  return (min, max) => {
    seed = (seed * 48271) % 2147483647;
    return min * (max / min) ** (seed / 2147483647);
  };
}

const median = (numbers) => [...numbers].sort((a, b) => a - b)[numbers.length >> 1];

/**
 * The median time of each task in ms. The tasks take turns, so that a busy machine slows all alike.
 * `prepare` makes a task's input afresh, outside the clock.
 */
function race(tasks, { rounds = 21, warmUps = 5, prepare = () => {} } = {}) {
  const times = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, task] of Object.entries(tasks)) {
      const input = prepare(name);
      const start = performance.now();
      task(input);
      if (round >= 0) times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, each]) => [name, median(each)]));
}

/** Prints a Markdown table, with numbers to three figures. */
function printTable(title, header, rows) {
  const text = (cell) => (typeof cell === 'number' ? Number(cell.toPrecision(3)) : cell);
  const lines = [header, header.map(() => '---'), ...rows].map(
    (row) => `| ${row.map(text).join(' | ')} |`,
  );
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

module.exports = { printTable, race, seededNumbers };
