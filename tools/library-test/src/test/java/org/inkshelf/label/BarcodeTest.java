package org.inkshelf.label;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.common.GlobalHistogramBinarizer;
import com.google.zxing.oned.MultiFormatUPCEANReader;
import java.awt.image.BufferedImage;
import java.util.Map;
import org.inkshelf.Samples;
import org.inkshelf.panel.Panel;
import org.inkshelf.testkit.SimulatedLabel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BarcodeTest {
    /** Every first digit of an EAN-13, then a UPC-A and an EAN-8. */
    private static final String[] CODES = {
        "1234567890128",
        "2012345678903",
        "3017620422003",
        "4006381333931",
        "5901234123457",
        "6291041500213",
        "7622210449283",
        "8076800195057",
        "9780201379624",
        "036000291452",
        "96385074"
    };

    @ParameterizedTest
    @MethodSource(Samples.PANELS)
    void zxingReadsEveryCodeFromTheGlassAtTwoPixelsAModule(Panel panel) throws Exception {
        for (int rotation : new int[] {0, 90}) {
            SimulatedLabel label = new SimulatedLabel(panel, rotation);
            boolean ladder = label.display().width() < 200;
            for (String code : CODES) {
                label.show(Samples.draw(
                        label.display(), Samples.product(179).was(229).gtin(code)));
                BufferedImage glass = label.hardware().glass().image(ladder ? 90 : rotation);
                int[] rgb = glass.getRGB(0, 0, glass.getWidth(), glass.getHeight(), null, 0, glass.getWidth());
                BinaryBitmap bitmap = new BinaryBitmap(
                        new GlobalHistogramBinarizer(new RGBLuminanceSource(glass.getWidth(), glass.getHeight(), rgb)));
                Result result =
                        new MultiFormatUPCEANReader(null).decode(bitmap, Map.of(DecodeHintType.TRY_HARDER, true));
                assertEquals(code, result.getText());
                checkRow(bitmap.getBlackMatrix(), (int) result.getResultPoints()[0].getY(), code);
            }
        }
    }

    /** From the first bar, the symbol's own width; before and behind it, the quiet zones. */
    private static void checkRow(BitMatrix glass, int y, String code) {
        StringBuilder row = new StringBuilder();
        for (int x = 0; x < glass.getWidth(); x++) {
            row.append(glass.get(x, y) ? '#' : ' ');
        }
        int before = code.length() == 13 ? 22 : code.length() == 12 ? 18 : 14;
        int after = code.length() == 12 ? 18 : 14;
        String pattern = ".* {" + before + "}##  ##.{" + (code.length() == 8 ? 122 : 178) + "}##  ## {" + after + "}.*";
        assertEquals(true, row.toString().matches(pattern), row.toString());
    }
}
