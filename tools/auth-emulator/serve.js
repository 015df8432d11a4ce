// Serves Google's Auth emulator on a free loopback port, prints the port, and ends with its input.
// It leaves out the Firebase CLI, which would look for updates on the network.
const { createApp } = require('firebase-tools/lib/emulator/auth/server');

createApp(process.argv[2]).then(app => {
  const server = app.listen(0, '127.0.0.1', () => console.log(`port ${server.address().port}`));
});
process.stdin.on('end', () => process.exit()).resume();
