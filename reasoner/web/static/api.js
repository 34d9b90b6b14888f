// Talking to the server.

/** What /about gives: the work schema, the editions and the defaults. It is filled before any view is shown. */
export const about = {};

export const address = (path) => `api/v1/${path}`;

export async function call(path, body, { method = body ? "POST" : "GET", signal } = {}) {
  const isFile = body instanceof Blob;
  const headers = { "Content-Type": isFile ? "application/octet-stream" : "application/json" };
  const request = { method, signal, ...(body && { headers, body: isFile ? body : JSON.stringify(body) }) };
  const response = await fetch(address(path), request).catch(() => {
    throw new Error("the server does not answer; is “reasoner serve” still running?");
  });
  if (response.status === 204) return null;
  const data = await response.json();
  if (!response.ok) throw new Error(data.error);
  return data;
}

/** A series of requests for one part of the page, of which only the newest is ever shown. */
export class Latest {
  #timer;
  #controller;

  constructor(region) {
    this.region = region;
  }

  ask(path, body, show, fail, delay = 0) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    const ending = (handle) => (result) => {
      if (signal.aborted || !this.region.isConnected) return;
      this.region.removeAttribute("aria-busy");
      handle(result);
    };
    this.region.setAttribute("aria-busy", "true");
    this.#timer = setTimeout(() => call(path, body, { signal }).then(ending(show), ending(fail)), delay);
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#controller?.abort();
    this.region.removeAttribute("aria-busy");
  }
}

/** Milliseconds to wait for the next key. */
export const TYPING = 180;
