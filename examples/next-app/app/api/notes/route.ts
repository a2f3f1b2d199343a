import { guard } from "../../../lib/guard";
import { addNote, listNotes } from "../../../lib/notes";

/** Public, so it leaves the authors out. */
export function GET(): Response {
  return Response.json(listNotes().map(({ id, text }) => ({ id, text })));
}

/** For anyone who is signed in. */
export const POST = guard.protect({}, async (request, { userDid }) => {
  const text = (await request.text()).trim();
  if (!text || text.length > 280) {
    return Response.json({ detail: "Write 1 to 280 characters." }, { status: 400 });
  }
  return Response.json(addNote({ text, author: userDid, writtenAt: Date.now() }), { status: 201 });
});
