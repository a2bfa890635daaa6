import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { CallToolRequestSchema, ElicitRequestSchema, ListToolsRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import { AjvJsonSchemaValidator } from "@modelcontextprotocol/sdk/validation/ajv";
import addFormats from "ajv-formats";
import { Ajv } from "keywright/ajv";
import { expect, it, onTestFinished, vi } from "vitest";

const outputSchema = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  $id: "https://example.com/forecast",
  type: "object",
  required: ["day", "celsius"],
  properties: { day: { type: "string", format: "date" }, celsius: { $ref: "#/$defs/degrees" } },
  additionalProperties: false,
  $defs: { degrees: { type: "number", minimum: -273.15 } },
};

/** Our class, with the options of the SDK's own instance. */
function ourProvider() {
  const ajv = new Ajv({ strict: false, validateFormats: true, validateSchema: false, allErrors: true });
  addFormats(ajv);
  return { compile: vi.spyOn(ajv, "compile"), provider: new AjvJsonSchemaValidator(ajv) };
}

/** The server's tool returns its arguments. Without a provider, both sides use Ajv. */
async function connect(jsonSchemaValidator, answer) {
  const info = { name: "test", version: "1" };
  const server = new Server(info, { capabilities: { tools: {} }, jsonSchemaValidator });
  const tools = [{ name: "echo", inputSchema: { type: "object" }, outputSchema }];
  server.setRequestHandler(ListToolsRequestSchema, () => ({ tools }));
  server.setRequestHandler(CallToolRequestSchema, ({ params }) => ({
    content: [],
    structuredContent: params.arguments,
  }));
  const client = new Client(info, { capabilities: { elicitation: { form: {} } }, jsonSchemaValidator });
  client.setRequestHandler(ElicitRequestSchema, () => ({ action: "accept", content: answer }));
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([client.connect(near), server.connect(far)]);
  onTestFinished(() => client.close());
  return { client, server };
}

const messageOf = ({ message }) => message;

it("checks a tool's output in the client", async () => {
  const good = { day: "2024-02-29", celsius: 4 };
  const callWith = async (provider) => {
    const { client } = await connect(provider);
    // The second listing finds the schema by its $id.
    await client.listTools();
    await client.listTools();
    const call = (output) => client.callTool({ name: "echo", arguments: output }).catch(messageOf);
    return Promise.all([good, { day: "2023-02-29", celsius: -300, wind: 1 }].map(call));
  };
  const { provider, compile } = ourProvider();
  const results = await callWith(provider);
  expect(results).toEqual(await callWith(undefined));
  expect(results[0].structuredContent).toEqual(good);
  expect(results[1]).toMatch('data/day must match format "date", data/celsius must be >= -273.15');
  expect(compile).toHaveBeenCalledOnce();
});

it("checks an elicited answer in the server", async () => {
  const requestedSchema = {
    type: "object",
    required: ["email"],
    properties: { email: { type: "string", format: "email" } },
  };
  const ask = async (provider, answer) => {
    const { server } = await connect(provider, answer);
    return server.elicitInput({ mode: "form", message: "Address?", requestedSchema }).catch(messageOf);
  };
  const { provider, compile } = ourProvider();
  expect(await ask(provider, { email: "ada@example.com" })).toMatchObject({ content: { email: "ada@example.com" } });
  const refusal = await ask(provider, { email: "ada" });
  expect(refusal).toMatch('data/email must match format "email"');
  expect(refusal).toBe(await ask(undefined, { email: "ada" }));
  expect(compile).toHaveBeenCalled();
});
