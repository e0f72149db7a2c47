// Small pictures for the transcript. An original is never downloaded to make one.
import * as api from "./api.js";
import { Shelf } from "./storage.js";

const SIDE = 640;
const shelf = new Shelf("previews");
const addresses = new Map();
let drawing = Promise.resolve();

async function shrink(file) {
  const picture = await createImageBitmap(file);
  const scale = Math.min(1, SIDE / Math.max(picture.width, picture.height));
  const canvas = document.createElement("canvas");
  canvas.width = picture.width * scale;
  canvas.height = picture.height * scale;
  canvas.getContext("2d").drawImage(picture, 0, 0, canvas.width, canvas.height);
  picture.close();
  return new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", 0.8));
}

async function kept(key, make) {
  let picture = await shelf.get(key);
  if (!picture) shelf.put(key, (picture = await make()));
  return URL.createObjectURL(picture);
}

function addressOf(key, make) {
  if (!addresses.has(key)) {
    addresses.set(key, kept(key, make));
    addresses.get(key).catch(() => addresses.delete(key));
  }
  return addresses.get(key);
}

/** One at a time, since a decoded photo takes tens of megabytes. */
export function ofQueued(item) {
  return addressOf(item.id, () => (drawing = drawing.catch(() => {}).then(() => shrink(item.file))));
}

export function ofStored(token, message, file) {
  return addressOf(message.id ?? file.url, () => api.download(token, file.preview_url, "image/jpeg"));
}

export function dropAll() {
  addresses.clear();
  return shelf.clear();
}
