/** The double buffer in NOR flash, and the comparison of its two frames. */
package org.inkshelf.frame;
