import { Option } from "commander";

export interface StorageFlags {
  data?: string;
}

export function dataFlag(): Option {
  return new Option("--data <folder>", "where data is kept, unless DATABASE_URL names PostgreSQL");
}
