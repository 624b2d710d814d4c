// Both workers start from this one file, so that the build lets them share the libraries that both need.
// Messages that come while the rest is loading would be lost, so they are kept and delivered afterwards.
const early: unknown[] = [];
const keep = ({ data }: MessageEvent): void => void early.push(data);
addEventListener("message", keep);

const loading =
  self.name === "server" ? import("@nice-data/language-server/worker") : import("./jobs/answer.ts");
void loading.then(() => {
  removeEventListener("message", keep);
  for (const data of early) dispatchEvent(new MessageEvent("message", { data }));
});
