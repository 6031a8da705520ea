-- AlterTable
ALTER TABLE "Page" ADD COLUMN     "cms" TEXT,
ADD COLUMN     "formerPaths" TEXT,
ADD COLUMN     "mergeInto" TEXT,
ADD COLUMN     "newPath" TEXT,
ADD COLUMN     "retired" BOOLEAN NOT NULL DEFAULT false;
