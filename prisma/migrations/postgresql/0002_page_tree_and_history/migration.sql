-- AlterTable
ALTER TABLE "Project" DROP COLUMN "ownersSettled",
ADD COLUMN     "depthBound" INTEGER,
ADD COLUMN     "factsRevision" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "Page" ADD COLUMN     "folder" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "key" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "parentId" INTEGER,
ADD COLUMN     "position" DOUBLE PRECISION NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "StoredResult" ADD COLUMN     "factsRevision" INTEGER NOT NULL DEFAULT -1;

-- CreateTable
CREATE TABLE "Change" (
    "projectId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "action" TEXT NOT NULL,
    "userId" TEXT,
    "ownerId" TEXT,
    "authorName" TEXT NOT NULL,
    "madeAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Change_pkey" PRIMARY KEY ("projectId","revision")
);

-- CreateTable
CREATE TABLE "ChangedPage" (
    "projectId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "pageId" INTEGER NOT NULL,
    "path" TEXT NOT NULL,
    "before" TEXT,
    "after" TEXT,

    CONSTRAINT "ChangedPage_pkey" PRIMARY KEY ("projectId","revision","pageId")
);

-- CreateIndex
CREATE INDEX "ChangedPage_projectId_pageId_idx" ON "ChangedPage"("projectId", "pageId");

-- CreateIndex
CREATE INDEX "Page_projectId_version_idx" ON "Page"("projectId", "version");

-- CreateIndex
CREATE INDEX "Page_projectId_parentId_position_idx" ON "Page"("projectId", "parentId", "position");

-- CreateIndex
CREATE INDEX "Page_projectId_key_idx" ON "Page"("projectId", "key");

-- CreateIndex
CREATE INDEX "Page_projectId_folder_idx" ON "Page"("projectId", "folder");

-- AddForeignKey
ALTER TABLE "Change" ADD CONSTRAINT "Change_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChangedPage" ADD CONSTRAINT "ChangedPage_projectId_revision_fkey" FOREIGN KEY ("projectId", "revision") REFERENCES "Change"("projectId", "revision") ON DELETE CASCADE ON UPDATE CASCADE;

-- Written by hand. Ranges of keys must compare byte by byte, whatever the database's locale.
ALTER TABLE "Page" ALTER COLUMN "folder" TYPE TEXT COLLATE "C";

-- Written by hand. Ids gave the site's order, and a result's hash covered every field of its plan.
UPDATE "Page" SET "position" = "id";
UPDATE "StoredResult" SET "checkedRevision" = -1;
