// In place of your database: a folder with a file for each row.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";

export interface Note {
  id: string;
  text: string;
  /** A DID. */
  author: string;
  writtenAt: number;
}

export const DATA_DIR = process.env.NOTES_DIR ?? "data";
const FOLDER = `${DATA_DIR}/notes`;
mkdirSync(FOLDER, { recursive: true });

export function listNotes(): Note[] {
  return readdirSync(FOLDER)
    .map((id) => JSON.parse(readFileSync(`${FOLDER}/${id}`, "utf8")) as Note)
    .sort((a, b) => a.writtenAt - b.writtenAt);
}

export function addNote(fields: Omit<Note, "id">): Note {
  const note = { id: crypto.randomUUID(), ...fields };
  writeFileSync(`${DATA_DIR}/${note.id}`, JSON.stringify(note));
  renameSync(`${DATA_DIR}/${note.id}`, `${FOLDER}/${note.id}`);
  return note;
}

export function deleteNotes(where: (note: Note) => boolean): void {
  for (const { id } of listNotes().filter(where)) rmSync(`${FOLDER}/${id}`, { force: true });
}
