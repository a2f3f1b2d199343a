// One Hono route, behind our guard if SFLUV_URL is set, and otherwise behind Better Auth.
import { serve } from "@hono/node-server";
import { Hono } from "hono";

const { userOf } = await (process.env.SFLUV_URL ? import("./guard.mjs") : import("./better-auth.mjs"));

const app = new Hono().get("/me", async (c) => c.json({ id: await userOf(c.req.raw) }));

serve({ fetch: app.fetch, port: Number(process.env.PORT), hostname: "127.0.0.1" });
