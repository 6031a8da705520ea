-- AlterTable
ALTER TABLE "Page" ADD COLUMN "contentStatus" TEXT;
ALTER TABLE "Page" ADD COLUMN "teamNotes" TEXT;
