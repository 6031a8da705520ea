import { generateClients } from "./build/clients";

await generateClients();
