/** The least that is needed to draw a label, with or without MicroUI. */
package org.inkshelf.draw;
