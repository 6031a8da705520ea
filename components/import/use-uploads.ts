"use client";

import { useEffect, useRef, useState } from "react";
import type { FileOptions } from "@/lib/import/reading/options";
import { toUpload, type Upload } from "./uploads";

const PASTED = { id: 0, name: "Pasted text" };
const TYPING_PAUSE_MS = 400;

export interface Uploads {
  list: Upload[];
  pasted: string;
  /** Text or files have come that are not in the list yet. */
  isBehind: boolean;
  add: (files: File[]) => void;
  paste: (text: string) => void;
  remove: (id: number) => void;
  setOptions: (id: number, options: FileOptions) => void;
}

/** The files and the pasted text of an import. */
export function useUploads(): Uploads {
  const [list, setList] = useState<Upload[]>([]);
  const [pasted, setPasted] = useState("");
  const [listed, setListed] = useState("");
  const [copying, setCopying] = useState(0);
  const lastId = useRef(PASTED.id);

  useEffect(() => {
    if (pasted === listed) return undefined;
    let isLatest = true;
    const timer = setTimeout(async () => {
      const upload = await toUpload(PASTED.id, PASTED.name, new Blob([pasted]));
      if (!isLatest) return;
      setListed(pasted);
      setList((uploads) => {
        const others = uploads.filter(({ id }) => id !== PASTED.id);
        const options = uploads.find(({ id }) => id === PASTED.id)?.options ?? {};
        return pasted.trim() ? [...others, { ...upload, options }] : others;
      });
    }, TYPING_PAUSE_MS);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [pasted, listed]);

  async function add(files: File[]): Promise<void> {
    setCopying((count) => count + 1);
    const added = await Promise.all(
      files.map((file) => toUpload(++lastId.current, file.name, file)),
    );
    // A file that comes again, mended, takes the place of its earlier self.
    setList((uploads) => [
      ...uploads.filter(({ name }) => !files.some((file) => file.name === name)),
      ...added,
    ]);
    setCopying((count) => count - 1);
  }

  return {
    list,
    pasted,
    isBehind: pasted !== listed || copying > 0,
    add: (files) => void add(files),
    paste: setPasted,
    remove(id) {
      setList((uploads) => uploads.filter((upload) => upload.id !== id));
      if (id === PASTED.id) setPasted("");
    },
    setOptions: (id, options) =>
      setList((uploads) =>
        uploads.map((upload) => (upload.id === id ? { ...upload, options } : upload)),
      ),
  };
}
