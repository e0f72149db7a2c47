// Runs telegram-test-api on loopback. Usage: node telegram-emulator.js PORT
const TelegramServer = require("telegram-test-api");

const server = new TelegramServer({ host: "127.0.0.1", port: Number(process.argv[2]) });

// The Bot API always gives is_bot and chat_instance; the emulator leaves them out.
function complete(result) {
  if (Array.isArray(result)) {
    for (const update of result) {
      if (update.callback_query) update.callback_query.chat_instance ??= "1";
    }
  } else if (result?.username) {
    result.is_bot ??= true;
  }
  return result;
}
server.webServer.set("json replacer", (key, value) => (key === "result" ? complete(value) : value));

server.start().then(() => console.log("ready"));
