"use client";

import { ImageDown } from "lucide-react";
import { useMemo, useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { navigationOf } from "@/lib/navigation/navigation";
import type { DrawnPlan } from "@/lib/server/reports/tasks";
import { Canvas } from "./canvas";
import { MapToolbar } from "./map-toolbar";
import { PictureDialog } from "./picture/picture-dialog";
import { useSiteMap } from "./use-site-map";

/** The map for someone who has only its link. `drawn` is the JSON of a plan and its result. */
export function SharedMap({ title, drawn }: { title: string; drawn: string }): ReactElement {
  const planned = useMemo(() => {
    const { plan, result } = JSON.parse(drawn) as DrawnPlan;
    return navigationOf(plan, result);
  }, [drawn]);
  const map = useSiteMap(planned);
  const [isSaving, setSaving] = useState(false);
  return (
    <>
      <MapToolbar map={map}>
        <Button size="sm" onClick={() => setSaving(true)}>
          <ImageDown /> Save a picture
        </Button>
      </MapToolbar>
      <Canvas map={map} />
      {isSaving && <PictureDialog map={map} title={title} onClose={() => setSaving(false)} />}
    </>
  );
}
