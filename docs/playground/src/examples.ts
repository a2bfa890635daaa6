interface Example {
  readonly title: string;
  readonly schema: string;
  readonly data: string;
  /** Whether it turns the "Parse" switch on. */
  readonly parse?: boolean;
}

export const examples: readonly Example[] = [
  {
    title: "An order with four mistakes",
    schema: `{
  "type": "object",
  "properties": {
    "email": { "type": "string", "format": "email" },
    "status": { "enum": ["pending", "shipped", "returned"] },
    "items": { "type": "array", "items": { "$ref": "#/$defs/item" } }
  },
  "required": ["email", "items"],
  "$defs": {
    "item": {
      "properties": {
        "sku": { "type": "string" },
        "quantity": { "type": "integer", "minimum": 1 },
        "price": { "type": "number", "multipleOf": 0.01 }
      },
      "additionalProperties": false
    }
  }
}`,
    data: `{
  "email": "ada.example.com",
  "status": "shiped",
  "items": [
    {
      "sku": "EGG-0042",
      "quantity": 0,
      "price": 19.99
    },
    {
      "sku": "TEA-0007",
      "quantiy": 2,
      "price": 4.35
    }
  ]
}`,
  },
  {
    title: "Slips that a button fixes",
    schema: `{
  "type": "object",
  "properties": {
    "python": { "type": "string" },
    "retries": { "type": "integer" },
    "labels": { "type": "array", "items": { "type": "string" } },
    "schedule": {
      "type": "object",
      "properties": {
        "interval": { "enum": ["daily", "weekly"] },
        "time": { "type": "string" }
      },
      "required": ["interval"]
    },
    "reviewers": { "type": "array" }
  },
  "additionalProperties": false
}`,
    data: `{
  "python": 3.10,
  "retries": "3",
  "labels": "dependencies",
  "schedule": {
    "time": "09:00"
  },
  "interval": "weekly",
  "reveiwers": ["ada", "grace"]
}`,
  },
  {
    title: "A disjunction with its own message",
    schema: `{
  "additionalProperties": { "$ref": "#/$defs/timeout" },
  "$defs": {
    "timeout": {
      "anyOf": [
        { "type": "integer", "minimum": 0 },
        { "type": "string", "pattern": "^[0-9]+(ms|s|m)$" },
        { "const": "never" }
      ],
      "errorMessage": "must be milliseconds, a time like 30s, or never"
    }
  }
}`,
    data: `{
  "connect": 500,
  "read": "30s",
  "write": "soon",
  "idle": "never"
}`,
  },
  {
    title: "A union: the branch that was meant",
    schema: `{
  "type": "array",
  "items": {
    "oneOf": [
      {
        "properties": {
          "method": { "const": "card" },
          "last4": { "type": "string", "minLength": 4, "maxLength": 4 }
        },
        "required": ["method", "last4"]
      },
      {
        "properties": {
          "method": { "const": "invoice" },
          "due": { "type": "string", "format": "date" }
        },
        "required": ["method", "due"]
      }
    ]
  }
}`,
    data: `[
  { "method": "card", "last4": "4242" },
  { "method": "invoice", "due": "2025-02-30" },
  { "method": "card" },
  { "method": "invoyce", "due": "2025-03-01" }
]`,
  },
  {
    title: "A valid tree, with annotations",
    schema: `{
  "title": "Folder",
  "properties": {
    "name": { "type": "string", "description": "Shown in the sidebar" },
    "children": { "type": "array", "items": { "$ref": "#" } }
  },
  "required": ["name"],
  "unevaluatedProperties": false
}`,
    data: `{
  "name": "src",
  "children": [
    { "name": "keywords" },
    { "name": "formats", "children": [] }
  ]
}`,
  },
  {
    title: "A query string, parsed",
    parse: true,
    schema: `{
  "type": "object",
  "properties": {
    "search": { "type": "string" },
    "page": { "type": "integer", "minimum": 1 },
    "size": { "type": "integer", "default": 20 },
    "tags": { "type": "array", "items": { "type": "string" } }
  },
  "required": ["page", "size"]
}`,
    data: `{
  "search": "",
  "page": "2",
  "tags": "tea",
  "utm_source": "newsletter"
}`,
  },
];
