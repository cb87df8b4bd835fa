// What the engine's report and the page's have in common.

/** This checkout, then the baseline's folder from the command line. */
export const CHECKOUTS = [".", process.argv[2]];
export const ROUNDS = Number(process.env.ROUNDS ?? 3);

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log(["", title, "", line(header), `|${"---|".repeat(header.length)}`, ...rows.map(line)].join("\n"));
}

/** A figure that is over its target is marked. */
export function judged(figure, target, places = 2) {
  return figure.toFixed(places) + (figure > target ? " (missed)" : "");
}
