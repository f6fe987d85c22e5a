/** Gives the next page that opens a gamepad, and returns hands to work it. */
export async function plugInGamepad(app, keys = {}) {
  const { page } = app;
  await page.addInitScript((own) => {
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false }));
    window.pad = { id: 'Pad', mapping: 'standard', axes: [0, 0, 0, 0], buttons, ...own };
    navigator.getGamepads = () => [null, window.pad];
  }, keys);
  const hold = async (button, pressed) => {
    await page.evaluate(([index, state]) => (window.pad.buttons[index].pressed = state), [button, pressed]);
    await app.frames(1);
  };
  return {
    hold,
    press: (button) => hold(button, true).then(() => hold(button, false)),
    lean: (...axes) => page.evaluate((values) => (window.pad.axes = values), axes),
  };
}
