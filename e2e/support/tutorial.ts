import { readFileSync } from "node:fs";
import { inPackage } from "@/server/package-root";

/** A page's code blocks in one language, with the texts in `swaps` replaced. */
export function codeBlocks(page: string, language: string, swaps: Record<string, string> = {}) {
  const blocks = readFileSync(inPackage("docs", page), "utf8").matchAll(/^```(\w+)\n([^]*?)^```$/gm);
  const swap = (text: string) => text.replace(/\.\.\/my-app|\b\d{4}\b/g, (found) => swaps[found] ?? found);
  return [...blocks].filter(([, name]) => name === language).map(([, , code]) => swap(code));
}

/** A comment in a shell block is part of what the commands before it print. The script marks each place with a NUL. */
export function withExpectations(blocks: string[]) {
  const comments = /^# (.*)$/gm;
  const text = blocks.join("");
  return {
    script: `shopt -s expand_aliases\n${text.replace(comments, "printf '\\0'")}`,
    expected: [...text.matchAll(comments)].map(([, part]) => part),
  };
}

/** Calls each route in docs/guard.md with `TOKEN` and with none, runs its verifier, and prints what they gave. */
export function guardPageScript() {
  const [next] = codeBlocks("guard.md", "ts");
  const [hono, express, verifier] = codeBlocks("guard.md", "js");
  return `
    import { once } from "node:events";
    import express from "express";
    import { Hono } from "hono";
    import { AccessError, createVerifier } from "sfluv/auth";
    import { startSandbox } from "sfluv/testing";
    ${next}
    const callsTo = (send, url = "http://localhost") => Promise.all([process.env.TOKEN, ""].map(async (token) => {
      const response = await send(new Request(url + "/posts", { method: "POST", headers: { "Access-Token": token } }));
      const { userDid, code } = await response.json();
      return [response.status, response.headers.get("content-type").split(";")[0], userDid ?? code];
    }));
    const results = { next: await callsTo(POST) };
    {
      ${hono}
      results.hono = await callsTo(app.fetch);
    }
    {
      ${express}
      const server = app.listen(0, "127.0.0.1");
      await once(server, "listening");
      results.express = await callsTo(fetch, "http://127.0.0.1:" + server.address().port);
      server.close();
    }
    const sandbox = await startSandbox({ appOrigins: [] });
    Object.assign(process.env, sandbox.env);
    const token = await sandbox.mintToken({ did: "did:privy:someone" });
    await sandbox.close();
    ${verifier}
    console.log(JSON.stringify({ ...results, verifier: userDid }));`;
}
