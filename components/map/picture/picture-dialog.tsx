import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input, Select } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import type { Showing } from "@/lib/export/map/changes";
import { drawPicture, type Extent } from "@/lib/export/map/picture";
import { InputError } from "@/lib/plan/errors";
import type { Outcome } from "@/lib/server/outcome";
import type { SiteMap } from "../use-site-map";
import { createMeasure, PICTURE_FORMATS } from "./render";

/** Long enough for any browser to have started saving. */
const KEEP_MS = 60_000;

const KINDS = {
  pdf: { label: "PDF, on one sheet", format: "pdf" },
  sections: { label: "PDF, with a page for each section", format: "pdf" },
  png: { label: "PNG", format: "png" },
  svg: { label: "SVG", format: "svg" },
} as const;

const SUBJECTS: Record<Showing, string> = {
  plan: "The plan",
  today: "Today",
  both: "Today and the plan, side by side",
};

const EXTENTS = {
  all: "Every entry",
  menus: "The menus, without listed pages",
  3: "Three levels",
  2: "Two levels",
  1: "The main menu",
};

interface PictureDialogProps {
  map: SiteMap;
  title: string;
  onClose: () => void;
}

/** Draws the map in the planner's own browser, which has the fonts for the site's script. */
export function PictureDialog({ map, title, onClose }: PictureDialogProps): ReactElement {
  const [form, setForm] = useState({
    title,
    kind: "pdf" as keyof typeof KINDS,
    subject: map.showing,
    extent: "all",
  });

  async function save(): Promise<Outcome> {
    const { format } = KINDS[form.kind];
    const marks = map.marks?.();
    const plan = marks?.plan ?? { navigation: map.planned, changes: new Map() };
    const maps =
      marks && form.subject === "both"
        ? [
            { ...marks.today, name: "Today" },
            { ...plan, name: "The plan" },
          ]
        : [marks?.[form.subject] ?? plan];
    try {
      const sheets = drawPicture({
        title: form.title.trim() || title,
        subtitle: `${SUBJECTS[form.subject]} · ${new Date().toLocaleDateString("en-GB", { dateStyle: "long" })}`,
        maps,
        colourBy: map.colourBy,
        extent: Number(form.extent) || (form.extent as Extent),
        bySection: form.kind === "sections",
        measure: createMeasure(),
      });
      download(await PICTURE_FORMATS[format](sheets), `site-map.${format}`);
      return { ok: true, value: undefined };
    } catch (error) {
      return {
        ok: false,
        message:
          error instanceof InputError
            ? error.message
            : "This browser could not draw the picture. Reload, or draw fewer levels.",
      };
    }
  }

  const { run, pending, failure } = useAction(save, onClose);

  function choice(
    name: "kind" | "subject" | "extent",
    label: string,
    options: [string, string][],
  ): ReactElement {
    return (
      <Field label={label}>
        {(control) => (
          <Select
            {...control}
            value={form[name]}
            onChange={({ target }) => setForm({ ...form, [name]: target.value })}
          >
            {options.map(([value, words]) => (
              <option key={value} value={value}>
                {words}
              </option>
            ))}
          </Select>
        )}
      </Field>
    );
  }

  return (
    <Dialog
      title="Save a picture"
      description={`With a date and a legend, and coloured by ${map.colourBy} as the map is.`}
      onClose={onClose}
    >
      <form
        className="grid grid-cols-1 gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          run();
        }}
      >
        <Field label="Title">
          {(control) => (
            <Input
              {...control}
              maxLength={200}
              value={form.title}
              onChange={({ target }) => setForm({ ...form, title: target.value })}
            />
          )}
        </Field>
        {choice(
          "kind",
          "Format",
          Object.entries(KINDS).map(([kind, { label }]) => [kind, label]),
        )}
        {map.marks && choice("subject", "Of", Object.entries(SUBJECTS))}
        {choice("extent", "Draw", Object.entries(EXTENTS))}
        {failure && <Notice tone="bad">{failure.message}</Notice>}
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={pending}>
            Save
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}

function download(file: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(file),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
