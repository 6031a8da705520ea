-- AlterTable
ALTER TABLE "Project" ADD COLUMN     "crawlChoices" TEXT NOT NULL DEFAULT '{}',
ADD COLUMN     "dismissed" TEXT NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "Invitation" ADD COLUMN     "createdById" TEXT;

-- AlterTable
ALTER TABLE "CrawlRun" ADD COLUMN     "restarts" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "signIn" TEXT;

-- AlterTable
ALTER TABLE "Comment" ADD COLUMN     "ownerId" TEXT;

-- CreateTable
CREATE TABLE "Study" (
    "id" TEXT NOT NULL,
    "projectId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "design" TEXT NOT NULL,
    "variants" BYTEA NOT NULL,
    "token" TEXT,
    "closesAt" TIMESTAMP(3),
    "source" TEXT,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Study_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Participant" (
    "studyId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "variant" INTEGER NOT NULL,
    "secretHash" TEXT,
    "panelId" TEXT,
    "excluded" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Participant_pkey" PRIMARY KEY ("studyId","number")
);

-- CreateTable
CREATE TABLE "Attempt" (
    "studyId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "task" INTEGER NOT NULL,
    "path" TEXT NOT NULL,
    "skipped" BOOLEAN NOT NULL,
    "success" BOOLEAN NOT NULL,
    "direct" BOOLEAN NOT NULL,
    "seconds" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "Attempt_pkey" PRIMARY KEY ("studyId","number","task")
);

-- CreateIndex
CREATE UNIQUE INDEX "Study_token_key" ON "Study"("token");

-- CreateIndex
CREATE INDEX "Study_projectId_idx" ON "Study"("projectId");

-- CreateIndex
CREATE UNIQUE INDEX "Participant_secretHash_key" ON "Participant"("secretHash");

-- AddForeignKey
ALTER TABLE "Study" ADD CONSTRAINT "Study_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Participant" ADD CONSTRAINT "Participant_studyId_fkey" FOREIGN KEY ("studyId") REFERENCES "Study"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attempt" ADD CONSTRAINT "Attempt_studyId_number_fkey" FOREIGN KEY ("studyId", "number") REFERENCES "Participant"("studyId", "number") ON DELETE CASCADE ON UPDATE CASCADE;
