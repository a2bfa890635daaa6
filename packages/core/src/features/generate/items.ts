import type { SchemaNode } from "../../tree/node.js";
import type { Subject, Writer } from "./writer.js";

/** Rows, such as coordinates, are often so short that entering a loop costs more than their items do. */
const UNROLLED = 2;

/** What all the keywords at one array ask of its items, served by one loop. */
export class ItemCode {
  readonly rules: { readonly from: number; readonly to: number; readonly node: SchemaNode }[] = [];

  write(writer: Writer, subject: Subject): string {
    const { value, log, level, isItem } = subject;
    const child = { ...writer.childOf(subject), isItem: true };
    const index = `i${level}`;
    const edges = this.rules.flatMap(({ from, to }) => [from, to]);
    if (isItem && this.rules.every(({ node }) => writer.simpleCondition([node], child)))
      for (let at = 1; at <= UNROLLED; at++) edges.push(at);
    const bounds = [...new Set(edges)].sort((a, b) => a - b);
    const spans = bounds.slice(0, -1).map((start) => ({ start, nodes: [] as SchemaNode[] }));
    const position = new Map(bounds.map((bound, at) => [bound, at]));
    for (const { from, to, node } of this.rules)
      for (const { nodes } of spans.slice(position.get(from), position.get(to))) nodes.push(node);
    let text = "";
    for (const [at, { start, nodes }] of spans.entries()) {
      const end = bounds[at + 1] as number;
      const key = end === start + 1 ? start : index;
      const body = (log && nodes.length > 0 ? `${log}.push(${key});\n` : "") + writer.check(nodes, child);
      if (!body) continue;
      const within = `${index} < ${value}.length${end === Number.POSITIVE_INFINITY ? "" : ` && ${index} < ${end}`}`;
      const head =
        key === index ? `for (let ${index} = ${start}; ${within}; ${index}++)` : `if (${value}.length > ${start})`;
      text += `${head} {\nconst ${child.value} = ${value}[${key}];\n${body}}\n`;
    }
    return text;
  }
}
