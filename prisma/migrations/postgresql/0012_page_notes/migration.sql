-- AlterTable
ALTER TABLE "Page" ADD COLUMN     "contentStatus" TEXT,
ADD COLUMN     "teamNotes" TEXT;
