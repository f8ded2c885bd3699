/* MicroUI's display: the panel of label.constants.list, turned by its rotation. */
#ifndef DISPLAY_SIZE_H
#define DISPLAY_SIZE_H

#define DISPLAY_WIDTH 296
#define DISPLAY_HEIGHT 128

#endif
