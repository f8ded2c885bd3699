/** What applications call: {@link org.inkshelf.display.LabelDisplay}, its policy and its status. */
package org.inkshelf.display;
