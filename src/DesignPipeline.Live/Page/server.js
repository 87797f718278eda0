// All that the page asks of its server. Addresses are relative, and so carry the token.

export async function ask(path, options) {
  let response;
  try {
    response = await fetch(path, options);
  } catch {
    throw new Error("'designpipe watch' has ended.");
  }
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** Makes a function that asks one thing at a time, skips all but the latest of those that wait, and shows only that. */
export function latest(request, show, fail) {
  let isBusy = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    if (isBusy) return;
    isBusy = true;
    while (isWanted) {
      isWanted = false;
      try {
        const answer = await (await request()).json();
        if (!isWanted) show(answer);
      } catch (error) {
        if (!isWanted) fail(error.message);
      }
    }
    isBusy = false;
  };
}

export const $ = (selector) => document.querySelector(selector);

/** Children that are strings become text, never markup. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}
