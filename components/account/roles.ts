import type { Role } from "@/lib/server/members/schema";

export const ROLES: Record<Role, { label: string; description: string }> = {
  editor: {
    label: "Editor",
    description: "An editor can change everything in the project, and invite others.",
  },
  viewer: {
    label: "Viewer",
    description: "A viewer can see and download everything in the project, and change nothing.",
  },
};
