import { type Bar, type Panel, times } from "./report.js";

const width = 760;
const margin = 24;
const barsStart = 190;
const longestBar = 440;
const rowHeight = 22;

// The chart brings its own background: an image cannot know the colour of the page that shows it.
const style = `text { font: 13px system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; fill: #1f2328 }
.card { fill: #fff; stroke: #d1d9e0 } .axis { stroke: #818b98 } .title { font-size: 17px } .bold { font-weight: 600 }
.muted { fill: #59636e } .own { fill: #0969da } .peer { fill: #9aa4af } .yardstick { fill: none; stroke: #818b98 }
@media (prefers-color-scheme: dark) {
  text { fill: #f0f6fc } .card { fill: #0d1117; stroke: #3d444d } .muted { fill: #9198a1 }
  .own { fill: #4493f8 } .peer { fill: #656c76 }
}`;

function text(x: number, y: number, content: string, attributes: string): string {
  const escaped = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

function drawBar({ label, ratio, kind, note }: Bar, top: number, largest: number): string[] {
  const length = Math.max(1, Math.round((ratio / largest) * longestBar));
  const look = `class="${kind === "own" ? "bold" : "muted"}"`;
  return [
    text(barsStart - 10, top + 12, label, `${look} text-anchor="end"`),
    `<rect class="${kind}" x="${barsStart}" y="${top}" width="${length}" height="15"/>`,
    text(barsStart + length + 7, top + 12, times(ratio) + note, look),
  ];
}

/** One bar chart per panel, each on a linear scale of its own that starts at zero. */
export function renderChart(panels: readonly Panel[]): string {
  const title = "Speed relative to Ajv";
  const subtitle = "Geometric means; longer is faster. In brackets: the workloads counted, if some failed.";
  const parts = [text(margin, 38, title, 'class="title bold"'), text(margin, 59, subtitle, 'class="muted"')];
  let y = 66;
  for (const panel of panels.filter(({ bars }) => bars.length > 0)) {
    parts.push(text(margin, y + 30, panel.title, 'class="bold"'));
    y += 44;
    const largest = Math.max(...panel.bars.map(({ ratio }) => ratio));
    parts.push(...panel.bars.flatMap((bar, index) => drawBar(bar, y + index * rowHeight, largest)));
    parts.push(`<path class="axis" d="M${barsStart} ${y - 3}v${panel.bars.length * rowHeight - 1}"/>`);
    y += panel.bars.length * rowHeight;
  }
  const height = y + 16;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<style>\n${style}\n</style>`,
    `<rect class="card" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8"/>`,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
