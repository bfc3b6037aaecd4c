// Hocuspocus as it comes, without extensions, and so storing nothing.
import { Server } from "@hocuspocus/server";

const server = new Server({ quiet: true });
// Its own `listen` takes every address, whatever it is told.
server.httpServer.listen(Number(process.env.PORT), process.env.HOST, () => console.log("Listening"));
