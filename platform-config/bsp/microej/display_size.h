/* MicroUI's display: platform-config/configure derives its size from label.constants.list. */
#ifndef DISPLAY_SIZE_H
#define DISPLAY_SIZE_H

#define DISPLAY_WIDTH 296
#define DISPLAY_HEIGHT 128

#endif
