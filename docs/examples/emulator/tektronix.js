// The Tektronix page lies over the text from when a program draws on it until the user types. A plot
// would otherwise be gone at once, since its program leaves the mode as soon as it has drawn.
import { paintPicture } from 'vtwire';

export class TektronixPage {
  #mode;
  #canvas = document.querySelector('#tektronix');
  #button = document.querySelector('#switch');
  #picture;
  /** What the canvas was last painted for, besides the picture. */
  #look;

  constructor(mode, repaint) {
    this.#mode = mode;
    this.#picture = mode.picture;
    this.#button.addEventListener('click', () => {
      this.#canvas.hidden = !this.#canvas.hidden;
      document.querySelector('textarea').focus();
      repaint();
    });
  }

  /** While the mode is on, what the user types shows on the page. */
  dismiss() {
    if (!this.#mode.isActive) this.#canvas.hidden = true;
  }

  paint({ foreground, background }) {
    const [canvas, { picture, isActive }] = [this.#canvas, this.#mode];
    const isNew = picture !== this.#picture;
    this.#picture = picture;
    if (isNew) canvas.hidden = this.#button.hidden = !isActive && !picture.elements.length;
    this.#button.textContent = canvas.hidden ? 'Show the plot' : 'Show the text';

    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    const look = [width, height, devicePixelRatio, foreground, background].join();
    if (canvas.hidden || (!isNew && look === this.#look)) return;
    this.#look = look;
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    canvas.style.background = background;
    paintPicture(picture, canvas.getContext('2d'), { color: foreground, background });
  }
}
