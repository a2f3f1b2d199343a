import { guard } from "../../../../lib/guard";
import { deleteNotes } from "../../../../lib/notes";

interface Context {
  params: Promise<{ id: string }>;
}

export const DELETE = guard.protect(
  { roles: ["moderator"] },
  async (_request, _user, { params }: Context) => {
    const { id } = await params;
    deleteNotes((note) => note.id === id);
    return new Response(null, { status: 204 });
  },
);
