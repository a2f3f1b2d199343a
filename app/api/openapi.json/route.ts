import { z } from "zod";
import { anyone } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import document from "@/openapi.json" with { type: "json" };

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/openapi.json", {
  GET: route({
    summary: "Get this document",
    access: anyone,
    response: { status: 200, schema: z.looseObject({ openapi: z.string() }) },
    run: () => document,
  }),
});
