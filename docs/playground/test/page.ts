// Importing this gives each test of a file a fresh page of the playground.
import type { Server } from "node:http";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { buildSite, serve } from "../site.js";
import { launchChromium } from "./chromium.js";

let server: Server;
let browser: Browser;
export let page: Page;
let origin: string;
/** Exceptions, console errors (a violation of the policy is one), and requests to anywhere else. */
export const complaints: string[] = [];

beforeAll(async () => {
  server = await serve(await buildSite(), 0);
  origin = `http://127.0.0.1:${server.address().port}/`;
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

beforeEach(async () => {
  complaints.length = 0;
  page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.on("pageerror", (error) => complaints.push(`${error}`));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("request", (request) => request.url().startsWith(origin) || complaints.push(request.url()));
  await page.goto(origin);
  await shows("#verdict", "4 problems");
});

afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

export const shows = (selector, ...texts) => expect.poll(() => page.locator(selector).allTextContents()).toEqual(texts);
export const underlines = (side, ...texts) => shows(`#${side} .cm-lintRange-error`, ...texts);
export const containing = (text) => expect.stringContaining(text);
export const linesOf = async (id) => (await page.locator(`#${id} .cm-line`).allTextContents()).join("\n");
export const parseSwitch = () => page.getByLabel("Parse", { exact: true });

export async function write(side, text) {
  await page.locator(`#${side} .cm-content`).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export async function enter(schema, data) {
  await write("schema", JSON.stringify(schema));
  await write("data", JSON.stringify(data));
}
