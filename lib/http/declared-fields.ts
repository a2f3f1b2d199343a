import { z } from "zod";

type Filter = (value: unknown) => unknown;

const asItIs: Filter = (value) => value;

/**
 * A function that keeps only the fields that the schema declares, at any depth, so that a row with a new column can't
 * leak it. Parsing would do that too, at many times the cost.
 */
export function declaredFieldsOf(schema: z.core.$ZodType): Filter {
  return filterFor(alternativesIn(schema));
}

function alternativesIn(schema: z.core.$ZodType): z.core.$ZodType[] {
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(alternativesIn);
  if (schema instanceof z.ZodPipe) return alternativesIn(schema.out);
  const { innerType } = schema._zod.def as { innerType?: z.core.$ZodType };
  return innerType ? alternativesIn(innerType) : [schema];
}

function filterFor(alternatives: z.core.$ZodType[]): Filter {
  const [only] = alternatives;
  if (alternatives.length === 1 && only instanceof z.ZodRecord)
    return eachValue(declaredFieldsOf(only.valueType));
  const items = alternatives.flatMap((one) => (one instanceof z.ZodArray ? alternativesIn(one.element) : []));
  const shapes = alternatives.flatMap((one) =>
    one instanceof z.ZodObject && !isOpen(one) ? [one.shape as z.core.$ZodShape] : [],
  );
  if (items.length === 0 && shapes.length === 0) return asItIs;

  const keepItem = filterFor(items);
  const fields = [...new Set(shapes.flatMap((shape) => Object.keys(shape)))].map((name) => ({
    name,
    keep: filterFor(shapes.flatMap((shape) => (shape[name] ? alternativesIn(shape[name]) : []))),
  }));
  return (value) => {
    if (Array.isArray(value)) return value.map(keepItem);
    if (typeof value !== "object" || value === null) return value;
    const kept: Record<string, unknown> = {};
    for (const { name, keep } of fields) {
      const field = (value as Record<string, unknown>)[name];
      if (field !== undefined) kept[name] = keep(field);
    }
    return kept;
  };
}

function eachValue(keep: Filter): Filter {
  if (keep === asItIs) return asItIs;
  return (record) =>
    record && Object.fromEntries(Object.entries(record).map(([name, value]) => [name, keep(value)]));
}

/** As `z.looseObject` is: any field is declared. */
function isOpen({ def: { catchall } }: z.ZodObject): boolean {
  return catchall !== undefined && !(catchall instanceof z.ZodNever);
}
